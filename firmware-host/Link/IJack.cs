using LiftControl.Controller;

namespace LiftControl.Link;

/// <summary>A column's sensors and contactors, real or simulated. Neither call may wait, and no two calls overlap.</summary>
internal interface IJack
{
    ColumnInputs Read();

    void Drive(in ColumnOutputs outputs);
}

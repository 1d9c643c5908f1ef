using LiftControl.Core.Protocol;

namespace LiftControl.Supervision;

/// <summary>A breach and where it is.</summary>
/// <param name="Column">The one at fault, or -1.</param>
/// <param name="Other">The one that it is measured against, or -1.</param>
internal readonly record struct Trip(Breach Breach, int Column = -1, int Other = -1)
{
    public Cause Cause => Breach.Cause;

    public bool IsOfLoad => Cause is Cause.Overload or Cause.ForceMismatch or Cause.Curl or Cause.Laden;

    /// <summary>No one column is at fault.</summary>
    public static Trip OfUnit(Cause cause, double value = 0, double limit = 0) => new(new Breach(cause, value, limit));

    public static Trip AtColumn(int column, Cause cause, double value = 0, double limit = 0) =>
        new(new Breach(cause, value, limit), column);

    /// <summary>The first column is at fault, as measured against the other.</summary>
    public static Trip Between(int column, int other, Cause cause, double value = 0, double limit = 0) =>
        new(new Breach(cause, value, limit), column, other);
}

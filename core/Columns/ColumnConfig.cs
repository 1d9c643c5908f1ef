using LiftControl.Core.Sites;

namespace LiftControl.Core.Columns;

/// <summary>Everything that one column's computer is told. The gateway issues all but the wiring and the calibration.</summary>
public sealed record ColumnConfig
{
    /// <summary>The lifting unit, as it stands in MQTT topics.</summary>
    public required string Unit { get; init; }

    public required string Column { get; init; }

    public required BrokerLogin Broker { get; init; }

    /// <summary>Seals this column's reports and permits.</summary>
    public required ImmutableArray<byte> Key { get; init; }

    public required DriveKind Drive { get; init; }

    public required double SpeedMmS { get; init; }

    public required double CapacityKn { get; init; }

    public int ReadyMs { get; init; } = JackDesign.UsualReadyMs;

    public int RampMs { get; init; } = JackDesign.UsualRampMs;

    public int StartsPerHour { get; init; } = JackDesign.UsualStartsPerHour;

    public Wiring Wiring { get; init; } = new();

    public Calibration Calibration { get; init; } = new();

    /// <summary>A newly issued configuration, keeping what was set up at the column.</summary>
    public ColumnConfig WithHardwareOf(ColumnConfig earlier) => this with { Wiring = earlier.Wiring, Calibration = earlier.Calibration };

    /// <summary>The sensor's calibration, or that of the reference design's part if it has none.</summary>
    public Scale ScaleOf(Sensor sensor) => Calibration.Scales.GetValueOrDefault(sensor) ?? sensor.NominalScale(CapacityKn);
}

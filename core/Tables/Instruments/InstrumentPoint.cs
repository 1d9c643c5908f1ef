namespace LiftControl.Core.Tables;

/// <summary>What an instrument's line says about a point.</summary>
internal enum PointRole
{
    Height,

    /// <summary>A staff reading on a new point, whose height may follow on a later line.</summary>
    Reading,

    /// <summary>A reading on a known point, which begins a set-up of the level.</summary>
    Backsight,

    /// <summary>Angles and distances, with no height worked out.</summary>
    Raw,

    /// <summary>Where the instrument stood, or the totals of a level line. Its name may be a column's by chance.</summary>
    Station,

    StruckOut,

    /// <summary>Marked as an error by the instrument.</summary>
    Faulty,
}

/// <summary>A height or a reading as an instrument stored it.</summary>
/// <param name="StepMm">The size of its last digit.</param>
internal readonly record struct StoredLength(double Mm, double UnitMm, double StepMm);

/// <summary>One line of an instrument's file that names a point.</summary>
/// <param name="Code">A remark or description, which may hold the column's name.</param>
internal sealed record InstrumentPoint(int Row, string Name, string Code, PointRole Role, StoredLength Length = default);

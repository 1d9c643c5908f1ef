using LiftControl.Core.Standards;
using LiftControl.Supervision;

namespace LiftControl.Dashboard.Lift;

/// <summary>The style that marks a value. It follows the snapshot's own limits and alarms: the page judges nothing.</summary>
internal static class WarningStyle
{
    public const string None = "";
    public const string Warning = "warning";
    public const string Danger = "danger";

    public static string OfDifference(Snapshot now, double differenceMm) =>
        Math.Abs(differenceMm) > now.LimitMm ? Danger : Math.Abs(differenceMm) >= now.WarningMm ? Warning : None;

    public static string Of(Severity severity) => severity switch { Severity.Fail => Danger, Severity.Warn => Warning, _ => None };

    public static string OfColumn(Snapshot now, string id) => OfAlarms(now, alarm => alarm.Column == id);

    public static string OfKind(Snapshot now, string kind) => OfAlarms(now, alarm => alarm.Kind == kind);

    private static string OfAlarms(Snapshot now, Func<Alarm, bool> about) =>
        now.Trip is { Routine: false } trip && about(trip.Cause) ? Danger : now.Warnings.Any(about) ? Warning : None;
}

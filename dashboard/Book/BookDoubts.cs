using LiftControl.Core.Sites;
using LiftControl.Core.Tables;
using LiftControl.Supervision;

namespace LiftControl.Dashboard.Book;

/// <summary>Asks the supervisor's own rule which figures to mark, before they are sent.</summary>
internal static class BookDoubts
{
    public static bool Has(Site site, HoleRow row, GridColumn column, double levelMm) => row.LevelsMm[column.Index] != levelMm
        && HoleDoubt.Of(site, new HoleReading(column.Id, row.HoleM, levelMm), row.LevelsMm[column.Index]) is not null;
}

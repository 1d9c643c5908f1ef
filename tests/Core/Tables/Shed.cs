using System.Text;
using LiftControl.Core.Sites;
using LiftControl.Core.Tables;

namespace LiftControl.Core.Tests.Tables;

/// <summary>Columns A1 to C4 at 6 m, slabs L2, L3 and roof, and a rest hole every 1.8 m; and the made-up files of its survey.</summary>
internal static class Shed
{
    public static Site Site { get; } = SiteFile.Load(Repository.PathOf("examples/depot.toml")) with { Grid = new([6, 6, 6], [6, 6], 1.5) };

    public static string[] Ids { get; } = [.. Site.Grid.Columns.Select(column => column.Id)];

    public static double[] RisesMm { get; } = [1800, 1801, 1799, 1800, 1802, 1815, 1800, 1799, 1800, 1801, 1800, 1798];

    public static byte[] File(string name) => System.IO.File.ReadAllBytes(Repository.PathOf($"tests/Core/Tables/Files/{name}"));

    public static string Text(string name) => Encoding.Latin1.GetString(File(name));

    public static LevelTable Rises(byte[] bytes, TableOptions? options = null) =>
        LevelTables.Rises(new MemoryStream(bytes), "levels", Site, options ?? new TableOptions());

    public static HoleTable Holes(byte[] bytes, HoleOptions options) => HoleTable.Read(new MemoryStream(bytes), "holes", Site, options);

    public static string[] PassedOver(TableSource source) => [.. source.PassedOver.Select(row => row.En)];

    public static void Refuses(string words, Func<object> read) =>
        Assert.Contains(words, Assert.Throws<BadInputException>(read).Message, StringComparison.Ordinal);
}

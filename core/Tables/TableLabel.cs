using System.Globalization;
using System.Text.RegularExpressions;

namespace LiftControl.Core.Tables;

/// <summary>All that the header says over one column of a table, from the top down: "level (m)", then "measured".</summary>
internal sealed class TableLabel
{
    /// <summary>Anything longer is a note.</summary>
    private const int LongestHeading = 100;

    public TableLabel(IEnumerable<string> written)
    {
        string[] parts = [.. written.Where(part => part.Length > 0)];
        Text = string.Join(' ', parts);
        if (Text.Length > LongestHeading)
            return;
        Keys = [.. parts.Select(TableWords.Key).Where(key => key.Length > 0)];
        if (parts.SelectMany(part => TableWords.HeightInHeading().Matches(part)).ToArray() is not [Match height])
            return;

        double number = double.Parse(height.Groups["number"].Value.Replace(',', '.'), CultureInfo.InvariantCulture);
        HeightM = TableWords.UnitMm(height.Groups["unit"].Value) == LengthUnit.Millimetre ? number / 1000 : number;
        KeysBesideHeight = [.. parts.Select(part => TableWords.Key(TableWords.HeightInHeading().Replace(part, "")))];
    }

    public static TableLabel Empty { get; } = new([]);

    public string Text { get; }

    /// <summary>One for each row of the header, as <see cref="TableWords.Key"/> gives it.</summary>
    public ImmutableArray<string> Keys { get; } = [];

    /// <summary>The one number in it, as in "hole 3.6 m"; metres unless it says otherwise.</summary>
    public double? HeightM { get; }

    /// <summary>The keys without that number and its unit.</summary>
    public ImmutableArray<string> KeysBesideHeight { get; } = [];

    public bool Mentions(IEnumerable<string> words) => words.Any(word => Keys.Any(key => key.Contains(word, StringComparison.Ordinal)));
}

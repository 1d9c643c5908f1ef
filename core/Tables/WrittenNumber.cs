using System.Globalization;
using System.Text.RegularExpressions;

namespace LiftControl.Core.Tables;

/// <summary>A number as text, read both ways: with a decimal point and with a decimal comma. "1,800" can be either.</summary>
/// <param name="Suffix">What follows the digits, such as a unit.</param>
internal readonly partial record struct WrittenNumber(double? WithPoint, double? WithComma, string Suffix)
{
    public bool Ambiguous => WithPoint is not null && WithComma is not null && WithPoint != WithComma;

    /// <summary>The decimal mark that this number proves its writer to use, if it proves one.</summary>
    public char? Mark => (WithPoint, WithComma) switch
    {
        (not null, null) => '.',
        (null, not null) => ',',
        _ => null,
    };

    public static WrittenNumber Of(string text)
    {
        Match parts = Parts().Match(text);
        string digits = parts.Groups["digits"].Value;
        string swapped = string.Concat(digits.Select(letter => letter switch { '.' => ',', ',' => '.', _ => letter }));
        double sign = parts.Groups["sign"].Value == "-" ? -1 : 1;
        return new(sign * Read(digits), sign * Read(swapped), parts.Groups["suffix"].Value);
    }

    /// <summary>How many decimals a text shows, given the number that it was read as. Those of 1.8E3 are not counted.</summary>
    public static int DecimalsIn(string text, double number)
    {
        string digits = Parts().Match(text).Groups["digits"].Value;
        int mark = digits.LastIndexOfAny(['.', ',']);
        if (mark < 0 || digits.Contains('e', StringComparison.OrdinalIgnoreCase))
            return 0;

        // After a thousands mark, the digits all together are the number itself.
        bool whole = number != 0 && Read(string.Concat(digits.Where(char.IsAsciiDigit))) == Math.Abs(number);
        return whole ? 0 : digits.Length - mark - 1;
    }

    private static double? Read(string digits) => PointForm().IsMatch(digits)
        ? double.Parse(string.Concat(digits.Where(letter => letter is not (',' or ' ' or '\'' or '’'))), CultureInfo.InvariantCulture)
        : null;

    /// <summary>A leading apostrophe is how a spreadsheet keeps a number as text; ± marks a datum level.</summary>
    [GeneratedRegex(@"^'?(?<sign>[-+±]?) ?(?<digits>[0-9.,][0-9.,'’ ]{0,40}(?<! )(?:[eE][-+]?[0-9]{1,2})?) ?(?<suffix>\p{L}{0,12})$")]
    private static partial Regex Parts();

    [GeneratedRegex(@"^(?:(?:[0-9]+|[1-9][0-9]{0,2}(?:[, '’][0-9]{3})+)(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?$")]
    private static partial Regex PointForm();
}

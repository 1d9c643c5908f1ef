using System.ComponentModel;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace LiftControl.Core;

/// <summary>
/// The compiler hands it the pieces of an interpolated string. From <c>$"{id} is {mm:0.0} mm out. Level {id}."</c> it makes the
/// message "{0} is {1} mm out. Level {0}." and its two holes. Numbers are formatted here, so no translation can change one.
/// </summary>
[InterpolatedStringHandler]
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct MessageBuilder(int literalLength, int formattedCount)
{
    private readonly StringBuilder english = new(literalLength + (3 * formattedCount));
    private readonly List<(string Expression, string? Format)> sources = new(formattedCount);
    private readonly List<object> holes = new(formattedCount);

    public void AppendLiteral(string text) => english.Append(text);

    public void AppendFormatted<T>(T value, string? format = null, [CallerArgumentExpression(nameof(value))] string expression = "")
    {
        int hole = sources.IndexOf((expression, format));
        if (hole < 0)
        {
            hole = holes.Count;
            sources.Add((expression, format));
            holes.Add(value switch
            {
                Phrase phrase => phrase,
                IFormattable figure => figure.ToString(format, CultureInfo.InvariantCulture),
                _ => value?.ToString() ?? "",
            });
        }

        english.Append('{').Append(hole).Append('}');
    }

    internal Message Build(string? context) => new(english.ToString(), context, holes);
}

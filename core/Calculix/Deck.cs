using System.Text;

namespace LiftControl.Core.Calculix;

/// <summary>An input file for CalculiX, in kN and m. Nodes and elements are numbered as they are added, and printed first.</summary>
internal sealed class Deck(string heading)
{
    private readonly StringBuilder nodes = new();
    private readonly OrderedDictionary<(string Type, string Set), StringBuilder> elements = [];
    private readonly StringBuilder cards = new();
    private int nodeCount;
    private int elementCount;

    /// <summary>CalculiX reads at most 20 characters of a number, and some must have a decimal point.</summary>
    public static string Line(params ReadOnlySpan<object> fields) =>
        string.Join(", ", fields.ToArray().Select(field => field is double number ? $"{number:0.0########E+0}" : $"{field}"));

    public int Node(double xM, double yM, double zM)
    {
        nodes.Append(Line(++nodeCount, xM, yM, zM)).Append('\n');
        return nodeCount;
    }

    public void Element(string type, string set, params int[] corners)
    {
        if (!elements.TryGetValue((type, set), out StringBuilder? lines))
            elements[(type, set)] = lines = new();
        lines.Append(Line([++elementCount, .. corners.Cast<object>()])).Append('\n');
    }

    public void Card(string keyword, params IEnumerable<string> lines) => cards.AppendJoin('\n', lines.Prepend(keyword)).Append('\n');

    /// <summary>The sum of these freedoms, each times its factor, is zero. The first then follows the others.</summary>
    public void Equation(params (int Node, int Freedom, double Factor)[] terms) =>
        Card("*EQUATION", Line(terms.Length), string.Join(", ", terms.Select(term => Line(term.Node, term.Freedom, term.Factor))));

    /// <summary>A material of its own for a set of elements, without Poisson's effect.</summary>
    public void Material(string set, double modulusKpa)
    {
        Card($"*MATERIAL, NAME={set}");
        Card("*ELASTIC", Line(modulusKpa, 0.0));
    }

    public override string ToString() => string.Concat(heading.Split('\n').Select(line => $"** {line}\n"))
        + $"*NODE\n{nodes}"
        + string.Concat(elements.Select(set => $"*ELEMENT, TYPE={set.Key.Type}, ELSET={set.Key.Set}\n{set.Value}"))
        + cards;
}

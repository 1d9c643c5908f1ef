using LiftControl.Core.Input;

namespace LiftControl.Core.Tables;

/// <summary>One column's lengths as they were written, which together show how fine they are and betray a wrong unit.</summary>
internal sealed class WrittenLengths
{
    /// <summary>Above this, a figure is no deviation in millimetres and no height of a building in metres.</summary>
    private const double Small = 100;

    private readonly List<Written> all = [];

    public IEnumerable<double> UnitsMm => all.Select(length => length.UnitMm);

    /// <summary>
    /// The size of the last digit. Trailing zeros are often dropped, so the finest figure counts; but 1.80 has kept its zero, and so was
    /// rounded there.
    /// </summary>
    public double StepMm => all.Count == 0
        ? 0
        : all.Where(length => length.KeptZero).Select(length => length.StepMm).Append(all.Min(length => length.StepMm)).Max();

    /// <summary>For figures that are used as they stand, such as those that shims are worked out from.</summary>
    public static void RequireMillimetres(double stepMm, string name)
    {
        if (stepMm > 1)
        {
            throw BadInputException.Of(Phrase.Of($"{name}: the figures are written only to {stepMm:0.#} mm. " +
                $"Give them to the millimetre, as they were read: 1.800 m or 1800 mm."));
        }
    }

    /// <summary>The decimals that a number needs; 7 stands for more, as in the result of a division.</summary>
    public static int DecimalsOf(double value) =>
        Enumerable.Range(0, 7).FirstOrDefault(decimals => Math.Abs(Math.Round(value, decimals) - value) < 1e-9, 7);

    /// <param name="value">In its own unit.</param>
    /// <param name="shownDecimals">With trailing zeros.</param>
    public void Add(double value, double unitMm, int shownDecimals) =>
        all.Add(new Written(value, unitMm, DecimalsOf(value), Math.Max(shownDecimals, DecimalsOf(value))));

    /// <summary>Metres under a heading of millimetres would make any slab look perfectly level, and any hole exact.</summary>
    public void RequireUnitPlausible(string heading, TableHeader header)
    {
        Written[] fine = [.. all.Where(length => length.UnitMm <= LengthUnit.Centimetre)];
        if (fine.All(length => length.Value == 0))
            return;
        bool thousandths = fine.Any(length => Math.Abs(length.Value) < Small && length.Decimals is >= 3 and <= 5);
        bool closeAndFine = fine.Max(length => length.Value) - fine.Min(length => length.Value) < 1
            && fine.Any(length => length.Shown >= 3);
        bool belowReading = fine.All(length => Math.Abs(length.Value) < 0.1);
        if (thousandths || closeAndFine || belowReading)
            throw MayBeMetres(heading, header);
    }

    public BadInputException MayBeMetres(string heading, TableHeader header) => header.Error(Phrase.Of(
        $"the figures under {Spelling.Quote(heading)} run from {all.Min(length => length.Value)} to {all.Max(length => length.Value)} " +
            $"{LengthUnit.Symbol(all[0].UnitMm)}, which is finer than anyone measures, so they may be metres. " +
            $"Correct the unit; if it is right, round them to the millimetre."));

    /// <param name="Decimals">Without trailing zeros.</param>
    /// <param name="Shown">With them.</param>
    private readonly record struct Written(double Value, double UnitMm, int Decimals, int Shown)
    {
        public double StepMm => Math.Round(UnitMm / Math.Pow(10, Shown), 9);

        /// <summary>Not in 2.0, which is how programs write any whole number.</summary>
        public bool KeptZero => Shown > Decimals && Shown >= 2;
    }
}

namespace LiftControl.Core.Input;

/// <summary>The range that a number in a file must lie in. NaN lies in none.</summary>
public readonly record struct Allowed(double Min, double Max, bool MinExcluded = false)
{
    public static Allowed Between(double min, double max) => new(min, max);

    public static Allowed Positive(double max) => new(0, max, MinExcluded: true);

    public bool Contains(double value) => (MinExcluded ? value > Min : value >= Min) && value <= Max;

    public override string ToString() => Words().En;

    /// <summary>The range, in any language.</summary>
    public Phrase Words() => MinExcluded
        ? Phrase.Of($"above {Min:0.######} and at most {Max:0.######}")
        : Phrase.Of($"from {Min:0.######} to {Max:0.######}");
}

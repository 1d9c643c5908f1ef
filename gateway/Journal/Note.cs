using System.Text.Json.Serialization;
using LiftControl.Core;
using LiftControl.Core.Sites;
using LiftControl.Core.Standards;

namespace LiftControl.Gateway.Journal;

/// <summary>Something that a person enters for the record. It has no effect on the lift.</summary>
[JsonPolymorphic(TypeDiscriminatorPropertyName = "note")]
[JsonDerivedType(typeof(Measurement), "measurement")]
[JsonDerivedType(typeof(FillerLot), "filler-lot")]
[JsonDerivedType(typeof(JackService), "jack-service")]
public abstract record Note
{
    private Note()
    {
    }

    /// <summary>The journal is never edited, so it must not take what the record could not judge.</summary>
    /// <exception cref="BadInputException">It does not fit the site.</exception>
    internal void Check(Site site)
    {
        switch (this)
        {
            case Measurement measured when Tolerance.Table(site).All(row => row.Key != measured.Item):
                throw new BadInputException(
                    $"item must be a row of table 11.1.1: {string.Join(", ", Tolerance.Table(site).Select(row => row.Key))}.");
            case Measurement measured when string.IsNullOrWhiteSpace(measured.Place):
                throw new BadInputException("place is empty. Name the slab or column that was measured.");
            case FillerLot entered when entered.Lot.Pieces.Any(piece => piece is null):
                throw new BadInputException("pieces holds a null. Give each piece's name and values.");
            case FillerLot entered:
                _ = Core.Fillers.LotVerdict.Of(site, entered.Lot);
                break;
        }
    }

    /// <summary>A deviation measured for GBJ 130-90 table 11.1.1.</summary>
    /// <param name="Item">The row of the table.</param>
    /// <param name="Place">The slab or column that was measured.</param>
    public sealed record Measurement(string Item, string Place, double ValueMm) : Note;

    /// <summary>The inspection of one lot of a hollow slab's fillers.</summary>
    /// <param name="Lot">The pieces as measured. The verdict is worked out from them for each record.</param>
    public sealed record FillerLot(Core.Fillers.FillerLot Lot) : Note;

    /// <summary>A jack was serviced (GBJ 130-90 9.1.4). Its hours to the next service count from here.</summary>
    public sealed record JackService(string Column, string Work) : Note;
}

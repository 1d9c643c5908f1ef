namespace LiftControl.Supervision;

/// <summary>
/// Finds two columns that answer to each other's names under a rigged slab, where no nudge can. A rise that was then corrected by name
/// would move the other column, and double the error.
/// </summary>
internal sealed class NameCheck(LiftingUnit unit)
{
    private UnitState State => unit.State;

    private Standstill Standstill => unit.Standstill;

    /// <summary>The slab was going on or off its rods, so the stored loads can be far from any that the columns were left with.</summary>
    private bool LoadsWereShifting => State is { Begun: true, Phase: Phase.Preload or Phase.BreakOut or Phase.SetDown };

    /// <summary>A name that answers with the boot that another had.</summary>
    public (int One, int Other)? ByBoots()
    {
        for (int column = 0; column < State.Boots.Length; column++)
        {
            if (unit.Links[column].Boot != State.Boots[column] && State.Boots.IndexOf(unit.Links[column].Boot) is >= 0 and int other)
                return (column, other);
        }

        return null;
    }

    /// <summary>Of columns that have restarted: one that is not as it stood, and another that it has changed places with.</summary>
    public (int One, int Other)? ByReadings(IReadOnlyCollection<int> restarted)
    {
        foreach (int column in restarted.Where(column => Standstill.HasMoved(column) || !Standstill.CarriesAs(column, column)))
        {
            foreach (int other in restarted.Where(other => other != column && HaveChangedPlaces(column, other)))
                return (column, other);
        }

        return null;
    }

    /// <summary>By their boots if those are known, and otherwise by whose wire and load each is nearer to.</summary>
    public bool AreStillSwapped(int one, int other)
    {
        if (ByBoots() is not null)
            return true;
        bool ownBoots = unit.Links[one].Boot == State.Boots[one] && unit.Links[other].Boot == State.Boots[other];
        double crossed = Standstill.Misfit(one, other) + Standstill.Misfit(other, one);
        double own = Standstill.Misfit(one, one) + Standstill.Misfit(other, other);
        return !ownBoots && !(own < crossed && !Standstill.HasMoved(one) && !Standstill.HasMoved(other));
    }

    private bool HaveChangedPlaces(int one, int other) => Standstill.ReadsAs(one, other) && Standstill.ReadsAs(other, one)
        && ((Standstill.HasMoved(one) && Standstill.HasMoved(other))
            || (!LoadsWereShifting && Standstill.CarriesAs(one, other) && Standstill.CarriesAs(other, one)));
}

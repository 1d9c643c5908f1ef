namespace LiftControl.Simulator;

/// <summary>
/// Frames on their way, in the order that they will arrive. A simulated hour passes millions, so they are kept in a ring, where
/// the usual frame is copied only in and out.
/// </summary>
internal sealed class FrameQueue<TFrame>
    where TFrame : struct
{
    /// <summary>Its length is a power of two.</summary>
    private Slot[] ring = new Slot[2];

    private int first;

    public int Count { get; private set; }

    /// <summary>Of two frames that arrive together, the one added first is taken first.</summary>
    public void Add(in TFrame frame, long arrivesMs)
    {
        if (Count == ring.Length)
            Grow();
        int place = Count++;
        for (; place > 0 && At(place - 1).ArrivesMs > arrivesMs; place--)
            At(place) = At(place - 1);
        ref Slot slot = ref At(place);
        slot.ArrivesMs = arrivesMs;
        slot.Frame = frame;
    }

    public bool HasArrived(long byMs) => Count > 0 && ring[first].ArrivesMs <= byMs;

    /// <summary>The first frame. It stays as it is until the next is added.</summary>
    public ref readonly TFrame Take(out long arrivedMs)
    {
        ref Slot slot = ref ring[first];
        Count--;
        first = Count == 0 ? 0 : (first + 1) & (ring.Length - 1);
        arrivedMs = slot.ArrivesMs;
        return ref slot.Frame;
    }

    private ref Slot At(int place) => ref ring[(first + place) & (ring.Length - 1)];

    private void Grow()
    {
        ring = [.. ring[first..], .. ring[..first], .. new Slot[ring.Length]];
        first = 0;
    }

    private struct Slot
    {
        public long ArrivesMs;
        public TFrame Frame;
    }
}

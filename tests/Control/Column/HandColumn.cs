using LiftControl.Controller;
using LiftControl.Core.Protocol;
using LiftControl.Core.Sites;

namespace LiftControl.Control.Tests.Column;

/// <summary>
/// A column controller worked by hand. Until a test says otherwise its contactors follow their coils by the next cycle, its screw
/// turns exactly as asked, 200 kN of slab hangs on its rods, and a fresh permit comes before every step.
/// </summary>
internal sealed class HandColumn
{
    public const uint Boot = 7;
    public const uint Gateway = 3;
    public const double CapacityKn = 600;
    public const double RodKnPerMm = 100;
    public const double Far = 1e6;

    private readonly double speedMmS;
    private long serial;

    /// <summary>Just started: it has taken one step and heard nothing.</summary>
    public HandColumn(double speedMmS = 1, DriveKind drive = DriveKind.Contactor, double loadKn = 200)
    {
        this.speedMmS = speedMmS;
        Controller = new(new(drive, speedMmS, CapacityKn), Boot);
        Inputs = new() { HeightMm = 0, LoadKn = loadKn };
        Outputs = Controller.Step(Inputs, NowMs);
    }

    public ColumnController Controller { get; }

    public long NowMs { get; private set; } = 5000;

    /// <summary>The true readings.</summary>
    public ColumnInputs Inputs { get; set; }

    /// <summary>Spoils the readings on their way to the controller.</summary>
    public Func<ColumnInputs, ColumnInputs> Fault { get; set; } = inputs => inputs;

    /// <summary>What the gateway sends, less its stamps.</summary>
    public Permit Terms { get; set; } = new()
    {
        Gateway = Gateway,
        Boot = Boot,
        ExpiryMs = 300,
        Epoch = 1,
        TripLoadKn = CapacityKn,
        RodKnPerMm = RodKnPerMm,
        Reference = 1,
    };

    public bool Connected { get; set; } = true;

    /// <summary>The screw's travel over what is asked of it.</summary>
    public double Pace { get; set; } = 1;

    public ColumnOutputs Outputs { get; private set; }

    public Report Report => Controller.Report;

    public Breach Trip => Report.Trip;

    /// <summary>Reset, with the power off.</summary>
    public static HandColumn Ready(double speedMmS = 1, DriveKind drive = DriveKind.Contactor, double loadKn = 200) =>
        new HandColumn(speedMmS, drive, loadKn).Reset();

    public static HandColumn Running(Direction direction = Direction.Up, double speedMmS = 1, DriveKind drive = DriveKind.Contactor) =>
        Ready(speedMmS, drive).Start(direction);

    public HandColumn Reset()
    {
        Terms = Terms with { Epoch = Terms.Epoch + 1, Direction = Direction.Hold, Power = false, Reset = true };
        Step();
        Terms = Terms with { Reset = false };
        return this;
    }

    /// <summary>A new epoch, at rest with the main contactor closed.</summary>
    public HandColumn PowerUp()
    {
        Terms = Terms with { Epoch = Terms.Epoch + 1, Direction = Direction.Hold, Power = true };
        return Run(500);
    }

    /// <summary>Powers up, and takes the one step that switches the motor on.</summary>
    public HandColumn Start(Direction direction, Func<Permit, Permit>? change = null)
    {
        PowerUp();
        var farMm = (int)direction * Far;
        Terms = Terms with { Direction = direction, SpeedShare = 1, HeightBoundMm = farMm, ScrewBoundMm = farMm, LoadBoundKn = farMm };
        Terms = change?.Invoke(Terms) ?? Terms;
        return Step();
    }

    /// <summary>The terms, in answer to the latest report.</summary>
    public Permit Answer() => Terms with { Serial = ++serial, StampMs = 50 * serial, EchoMs = Report.StampMs };

    public HandColumn Step(int elapsedMs = 50)
    {
        if (Connected)
            Controller.Receive(Answer(), NowMs);
        NowMs += elapsedMs;

        var movedMm = (int)Outputs.Motor * Outputs.SpeedShare * Pace * speedMmS * elapsedMs / 1000;
        Inputs = Inputs with
        {
            ScrewMm = Inputs.ScrewMm + movedMm,
            HeightMm = Inputs.HeightMm + (Inputs.LoadKn > 0 ? movedMm : 0),
            UpClosed = Outputs.Motor == Direction.Up,
            DownClosed = Outputs.Motor == Direction.Down,
            MainClosed = Outputs.Main,
        };
        Outputs = Controller.Step(Fault(Inputs), NowMs);
        return this;
    }

    public HandColumn Run(int forMs)
    {
        for (var endMs = NowMs + forMs; NowMs < endMs;)
            Step((int)Math.Min(50, endMs - NowMs));
        return this;
    }

    /// <summary>Changes the true readings by this much, and takes a step.</summary>
    public HandColumn Shift(double heightMm = 0, double screwMm = 0, double loadKn = 0)
    {
        Inputs = Inputs with { HeightMm = Inputs.HeightMm + heightMm, ScrewMm = Inputs.ScrewMm + screwMm, LoadKn = Inputs.LoadKn + loadKn };
        return Step();
    }

    /// <summary>Changes the load as the rods would: the slab sinks by their stretch.</summary>
    public HandColumn Load(double toKn) => Shift(heightMm: (Inputs.LoadKn - toKn) / RodKnPerMm, loadKn: toKn - Inputs.LoadKn);

    /// <summary>How long it takes to trip; null if it runs for a minute.</summary>
    public long? MsToTrip()
    {
        var fromMs = NowMs;
        while (!Trip.Found && NowMs - fromMs < 60_000)
            Step();
        return Trip.Found ? NowMs - fromMs : null;
    }

    /// <summary>Tripped on this cause with every output off; or, for <see cref="Cause.None"/>, not tripped.</summary>
    public void Shows(Cause cause)
    {
        Assert.Equal(cause, Trip.Cause);
        if (cause != Cause.None)
            Assert.Equal((Direction.Hold, 0, false), (Outputs.Motor, Outputs.SpeedShare, Outputs.Main));
    }
}

using LiftControl.Controller;
using LiftControl.Core.Protocol;
using LiftControl.Core.Sites;

namespace LiftControl.Simulator.Tests;

public class GarbageTests
{
    /// <summary>
    /// Each frame is the very permit that would move this column now. Intact, it does; damaged in any way, it never does.
    /// </summary>
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_damaged_frame_never_moves_a_motor(bool damaged)
    {
        var random = new Random(8);
        var codec = new FrameCodec(new byte[FrameCodec.KeyBytes]);
        var column = new ColumnController(new(DriveKind.Contactor, 0.525, 600), boot: 7);
        var (outputs, moved) = (default(ColumnOutputs), false);

        for (long nowMs = 50; nowMs < 250_000 && !moved; nowMs += 50)
        {
            var frame = new byte[FrameCodec.PermitBytes];
            codec.Write(new Permit
            {
                Gateway = 9,
                Serial = nowMs,
                Boot = 7,
                EchoMs = nowMs,
                ExpiryMs = 300,
                Epoch = 1,
                Direction = Direction.Up,
                Power = true,
                Reset = true,
                SpeedShare = 1,
                ScrewBoundMm = 100,
                LoadBoundKn = 100,
                TripLoadKn = 100,
            }, frame);
            if (damaged)
                frame[random.Next(frame.Length)] ^= (byte)random.Next(1, 256);

            // Even a host that forgot to look at the answer would hand over an empty permit.
            codec.Read(damaged && random.Next(4) == 0 ? frame.AsSpan(..random.Next(frame.Length)) : frame, out Permit permit);
            column.Receive(permit, nowMs);
            outputs = column.Step(new() { HeightMm = 50, LoadKn = 0, MainClosed = outputs.Main }, nowMs);
            moved |= outputs.Motor != Direction.Hold;
        }

        Assert.Equal(!damaged, moved);
    }
}

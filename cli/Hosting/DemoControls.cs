using System.Threading.Channels;
using LiftControl.Core;
using LiftControl.Core.Sites;
using LiftControl.Gateway;
using LiftControl.Gateway.Control;
using LiftControl.Gateway.Journal;
using LiftControl.Plant;
using LiftControl.Simulator;
using LiftControl.Supervision;

namespace LiftControl.Cli.Hosting;

/// <summary>The demo's speed and fault panel. Requests come on any thread, and reach the simulator between two cycles.</summary>
internal sealed class DemoControls(SimulatedSite columns, Engine engine, DemoCrew crew) : ISimulation
{
    private static readonly Reply Ended = Reply.Refused(RefusalCode.Unavailable, Phrase.Of("The demo has ended."));

    private readonly Grid grid = columns.Plant.Site.Grid;
    private readonly Channel<(Action Change, TaskCompletionSource<Reply> Done)> requests =
        Channel.CreateBounded<(Action, TaskCompletionSource<Reply>)>(100);

    public double Speed { get; set => field = DemoSettings.CheckedSpeed(value); }

    public bool Auto => crew.Auto;

    public ImmutableArray<FaultChoice> FaultChoices { get; } =
        [.. FaultType.All.Select(type => new FaultChoice(
            type.Name, type.Description, type.Reach != FaultReach.WholeUnit, type.Value?.Unit, type.Value?.Default))];

    public ImmutableArray<InjectedFault> Faults { get; private set; } = [];

    public void DoChores() => crew.DoChores();

    public Task<Reply> InjectAsync(InjectedFault fault) => RequestAsync(fault, columns.Inject);

    public Task<Reply> ClearAsync(InjectedFault fault) => RequestAsync(fault, columns.Clear);

    /// <summary>Between cycles, on the simulator's thread. Some faults pass by themselves.</summary>
    public void Apply()
    {
        while (requests.Reader.TryRead(out (Action Change, TaskCompletionSource<Reply> Done) request))
        {
            request.Change();
            Journal();
            request.Done.SetResult(Reply.Done);
        }

        if (!Faults.IsEmpty)
            Journal();
    }

    public void Close()
    {
        requests.Writer.Complete();
        while (requests.Reader.TryRead(out (Action Change, TaskCompletionSource<Reply> Done) request))
            request.Done.SetResult(Ended);
    }

    private Task<Reply> RequestAsync(InjectedFault asked, Action<Fault> change)
    {
        try
        {
            Fault fault = Fault.Named(grid, asked.Kind, asked.Column, asked.Value);
            TaskCompletionSource<Reply> done = new(TaskCreationOptions.RunContinuationsAsynchronously);
            return requests.Writer.TryWrite((() => change(fault), done)) ? done.Task : Task.FromResult(Ended);
        }
        catch (BadInputException error)
        {
            RefusalCode code = asked.Column is { } id && grid.Find(id) is null ? RefusalCode.UnknownColumn : RefusalCode.BadValue;
            return Task.FromResult(Reply.Refused(code, Phrase.Of($"That cannot be simulated: {error.Message}")));
        }
    }

    private void Journal()
    {
        ImmutableArray<InjectedFault> now = [.. columns.Faults.Select(fault => new InjectedFault(
            fault.Type.Name,
            fault.Column is { } column ? grid.Columns[column].Id : null,
            fault.Type.Value is null ? null : fault.Value))];
        foreach (InjectedFault changed in Faults.Except(now).Concat(now.Except(Faults)))
            engine.Journal(new Entry.FaultChanged(changed, now.Contains(changed)));
        if (!now.SequenceEqual(Faults))
            Faults = now;
    }
}

using System.Net;
using System.Net.Sockets;
using LiftControl.Controller;
using LiftControl.Core;
using LiftControl.Core.Sites;
using LiftControl.Link;

namespace LiftControl.Cli.Rig;

/// <summary>Lends the jacks of the columns that were left out to <c>lift-column --simulated --rig</c>, over UDP.</summary>
internal sealed class RigSocket : IDisposable
{
    /// <summary>So that a flood cannot hold a beat up.</summary>
    private const int MostDatagramsPerBeat = 256;

    /// <summary>An address that has gone quiet is sent nothing.</summary>
    private const int ForgetAfterMs = 1000;

    private readonly Socket socket;
    private readonly RigPlant plant;
    private readonly Dictionary<string, int> lent;
    private readonly System.Collections.Concurrent.ConcurrentDictionary<int, (EndPoint Address, long HeardMs)> borrowers = [];

    public RigSocket(IPEndPoint address, RigPlant plant, IEnumerable<GridColumn> columns)
    {
        this.plant = plant;
        lent = columns.ToDictionary(column => column.Id, column => column.Index);
        socket = new(address.AddressFamily, SocketType.Dgram, ProtocolType.Udp) { Blocking = false };
        try
        {
            socket.Bind(address);
        }
        catch (SocketException error)
        {
            socket.Dispose();
            throw new BadInputException($"--listen {address}: {error.Message}. Give another address or port.", error);
        }
    }

    public IPEndPoint Address => (IPEndPoint)socket.LocalEndPoint!;

    /// <summary>Left out, and never asked for: a real jack stands in for it, which the simulated crew cannot reach.</summary>
    public bool IsElsewhere(string? column) =>
        column is not null && lent.TryGetValue(column, out int index) && !borrowers.ContainsKey(index);

    public void Dispose() => socket.Dispose();

    public void Beat()
    {
        Span<byte> buffer = stackalloc byte[RigWire.MostBytes];
        try
        {
            for (int count = 0; count < MostDatagramsPerBeat && socket.Poll(0, SelectMode.SelectRead); count++)
                Receive(buffer);
            foreach ((int column, (EndPoint address, long heardMs)) in borrowers)
            {
                if (plant.NowMs - heardMs <= ForgetAfterMs)
                    socket.SendTo(RigWire.Pack(plant.Read(column), buffer), address);
            }
        }
        catch (SocketException)
        {
            // One lost datagram: the next beat sends another, and a column that hears none stops.
        }
    }

    private void Receive(Span<byte> buffer)
    {
        EndPoint from = new IPEndPoint(Address.Address, 0);
        int length = socket.ReceiveFrom(buffer, ref from);
        if (!RigWire.TryUnpack(buffer[..length], out ColumnOutputs outputs, out string name) || !lent.TryGetValue(name, out int column))
            return;
        borrowers[column] = (from, plant.NowMs);
        plant.Drive(column, outputs);
    }
}

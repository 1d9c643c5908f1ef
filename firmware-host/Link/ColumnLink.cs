using System.Buffers;
using System.Threading.Channels;
using LiftControl.Core.Columns;
using LiftControl.Core.Protocol;
using MQTTnet;

namespace LiftControl.Link;

/// <summary>
/// One column's MQTT connection. It connects as it is made and reconnects until it is disposed. Safety never depends on it:
/// a permit dies on the column's own clock, whatever this believes about the link.
/// </summary>
internal sealed class ColumnLink : IAsyncDisposable
{
    private static readonly TimeSpan RetryAfter = TimeSpan.FromMilliseconds(500);

    /// <summary>For the broker to answer a connection or a ping.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(5);

    /// <summary>Two places, for the two copies of a trip.</summary>
    private readonly Channel<Report> outbox = Newest<Report>(2, onWritersThread: false);

    private readonly Channel<Permit> inbox = Newest<Permit>(16, onWritersThread: true);
    private readonly CancellationTokenSource closing = new();
    private readonly MqttClientOptions options;
    private readonly FrameCodec codec;
    private readonly string reportTopic;
    private readonly string permitTopic;
    private readonly Task running;
    private volatile IMqttClient? connected;
    private volatile string state = "connecting";
    private long heard;
    private long refused;

    /// <exception cref="Core.BadInputException">The CA file cannot be read.</exception>
    public ColumnLink(ColumnConfig config)
    {
        options = MqttOptions.Of(config);
        codec = new(config.Key.AsSpan());
        reportTopic = Topics.Report(config.Unit, config.Column);
        permitTopic = Topics.Permit(config.Unit, config.Column);
        running = Task.WhenAll(Task.Run(StayConnectedAsync), Task.Run(SendPostedAsync));
    }

    /// <summary>The permits that bore this column's seal, oldest first. It completes when the link is disposed.</summary>
    public ChannelReader<Permit> Permits => inbox.Reader;

    /// <summary>Connected and subscribed.</summary>
    public bool IsConnected => connected is { IsConnected: true };

    /// <summary>A few words for a log: "connected", or why not.</summary>
    public string State => state;

    /// <summary>Frames thrown away: retained, malformed, or sealed with another key.</summary>
    public long Refused => Interlocked.Read(ref refused);

    public async Task WaitUntilConnectedAsync(CancellationToken stop)
    {
        while (!IsConnected)
            await Task.Delay(10, stop);
    }

    /// <summary>Hands a report to the sender. It never waits and allocates nothing; with no connection the report is lost.</summary>
    public void Post(in Report report) => outbox.Writer.TryWrite(report);

    /// <summary>For a caller in lock step: true once the report is on the socket, false if it was lost.</summary>
    public async Task<bool> SendAsync(Report report, CancellationToken stop = default)
    {
        if (connected is not { } client)
            return false;
        byte[] frame = new byte[FrameCodec.ReportBytes];
        codec.Write(report, frame);
        try
        {
            await client.PublishAsync(new MqttApplicationMessage { Topic = reportTopic, PayloadSegment = frame }, stop);
            return true;
        }
        catch (Exception) when (!stop.IsCancellationRequested)
        {
            // However the connection broke, the loop that keeps it finds out and says why.
            return false;
        }
    }

    public async ValueTask DisposeAsync()
    {
        if (!outbox.Writer.TryComplete())
            return;
        await closing.CancelAsync();
        await running;
        inbox.Writer.TryComplete();
        closing.Dispose();
    }

    /// <summary>A queue in which a new item pushes the oldest out.</summary>
    /// <param name="onWritersThread">Whether a waiting reader may run at once, which saves waking a thread for it.</param>
    private static Channel<T> Newest<T>(int places, bool onWritersThread) => Channel.CreateBounded<T>(new BoundedChannelOptions(places)
    {
        FullMode = BoundedChannelFullMode.DropOldest,
        AllowSynchronousContinuations = onWritersThread,
    });

    private async Task SendPostedAsync()
    {
        await foreach (Report report in outbox.Reader.ReadAllAsync())
            await SendAsync(report);
    }

    private async Task StayConnectedAsync()
    {
        while (!closing.IsCancellationRequested)
        {
            try
            {
                // A new client each time: nothing of a broken connection lives on. Even disposing of it can throw, as it breaks.
                using IMqttClient client = new MqttClientFactory().CreateMqttClient();
                await ConnectAsync(client);
                connected = client;
                state = "connected";
                await WatchAsync(client);
                state = "the broker closed the connection";
            }
            catch (Exception error)
            {
                Exception cause = error.GetBaseException();
                state = cause is OperationCanceledException or ObjectDisposedException ? "the broker does not answer" : cause.Message;
            }

            connected = null;
            await Task.Delay(RetryAfter, closing.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private async Task ConnectAsync(IMqttClient client)
    {
        using CancellationTokenSource patience = Patiently();
        client.ApplicationMessageReceivedAsync += Receive;
        MqttClientConnectResult answer = await client.ConnectAsync(options, patience.Token);
        if (answer.ResultCode != MqttClientConnectResultCode.Success)
            throw new IOException($"the broker refused the user or password ({answer.ResultCode})");

        MqttClientSubscribeResult subscribed = await client.SubscribeAsync(permitTopic, cancellationToken: patience.Token);
        if (subscribed.Items.Any(item => item.ResultCode != MqttClientSubscribeResultCode.GrantedQoS0))
            throw new IOException($"the broker does not let this user read {permitTopic}");
    }

    /// <summary>
    /// Returns when the connection closes. A client that keeps sending never pings by itself, so this does when nothing arrives.
    /// </summary>
    private async Task WatchAsync(IMqttClient client)
    {
        for (long seen = -1; client.IsConnected; await Task.Delay(RetryAfter, closing.Token))
        {
            if (seen == Interlocked.Read(ref heard))
            {
                using CancellationTokenSource patience = Patiently();
                await client.PingAsync(patience.Token);
            }

            seen = Interlocked.Read(ref heard);
        }
    }

    private Task Receive(MqttApplicationMessageReceivedEventArgs received)
    {
        Interlocked.Increment(ref heard);
        if (Open(received.ApplicationMessage, out Permit permit))
            inbox.Writer.TryWrite(permit);
        else
            Interlocked.Increment(ref refused);
        return Task.CompletedTask;
    }

    private bool Open(MqttApplicationMessage message, out Permit permit)
    {
        permit = default;
        if (message.Retain || message.Payload.Length != FrameCodec.PermitBytes)
            return false;
        Span<byte> frame = stackalloc byte[FrameCodec.PermitBytes];
        message.Payload.CopyTo(frame);
        return codec.Read(frame, out permit) == FrameError.None;
    }

    private CancellationTokenSource Patiently()
    {
        CancellationTokenSource patience = CancellationTokenSource.CreateLinkedTokenSource(closing.Token);
        patience.CancelAfter(Patience);
        return patience;
    }
}

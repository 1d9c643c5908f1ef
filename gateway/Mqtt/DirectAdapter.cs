using System.Net;
using System.Security.Cryptography.X509Certificates;
using MQTTnet;
using MQTTnet.Adapter;
using MQTTnet.Diagnostics.Logger;
using MQTTnet.Diagnostics.PacketInspection;
using MQTTnet.Formatter;
using MQTTnet.Packets;

namespace LiftControl.Gateway.Mqtt;

/// <summary>
/// Gives MQTTnet's client an open channel, and delivers each message on the thread that read it. The client would queue it for another
/// thread, without bound. Nothing is acknowledged, so this serves QoS 0 only.
/// </summary>
internal sealed class DirectAdapter(BoundedChannel channel, Action<MqttPublishPacket> deliver)
    : IMqttChannelAdapter, IMqttClientAdapterFactory
{
    public const MqttProtocolVersion Version = MqttProtocolVersion.V311;

    private readonly MqttChannelAdapter packets =
        new(channel, new MqttPacketFormatterAdapter(Version, new MqttBufferWriter(BoundedChannel.MaxPacketBytes, ushort.MaxValue)),
            MqttNetNullLogger.Instance);

    public long BytesReceived => packets.BytesReceived;

    public long BytesSent => packets.BytesSent;

    public X509Certificate2 ClientCertificate => packets.ClientCertificate;

    public EndPoint RemoteEndPoint => packets.RemoteEndPoint;

    public EndPoint LocalEndPoint => packets.LocalEndPoint;

    public bool IsSecureConnection => packets.IsSecureConnection;

    public MqttPacketFormatterAdapter PacketFormatterAdapter => packets.PacketFormatterAdapter;

    public async Task<MqttPacket> ReceivePacketAsync(CancellationToken cancellationToken)
    {
        MqttPacket packet;
        while ((packet = await packets.ReceivePacketAsync(cancellationToken)) is MqttPublishPacket message)
            deliver(message);
        return packet;
    }

    public Task SendPacketAsync(MqttPacket packet, CancellationToken cancellationToken) =>
        packets.SendPacketAsync(packet, cancellationToken);

    public Task ConnectAsync(CancellationToken cancellationToken) => packets.ConnectAsync(cancellationToken);

    public Task DisconnectAsync(CancellationToken cancellationToken) => packets.DisconnectAsync(cancellationToken);

    public void ResetStatistics() => packets.ResetStatistics();

    public void Dispose() => packets.Dispose();

    public IMqttChannelAdapter CreateClientAdapter(MqttClientOptions options, MqttPacketInspector packetInspector, IMqttNetLogger logger) =>
        this;
}

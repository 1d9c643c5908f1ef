using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using LiftControl.Core;
using LiftControl.FirmwareHost.Commissioning;
using LiftControl.Link;

namespace LiftControl.FirmwareHost.Tests.Link;

public class ColumnLinkTests
{
    [Fact]
    public async Task Retained_malformed_and_foreign_frames_are_refused()
    {
        using var broker = new TestBroker();
        await broker.Server.StartAsync();
        await broker.SendAsync(TestBroker.Frame(serial: 1), retain: true);
        await using var link = new ColumnLink(broker.Config);
        await Eventually.Holds(() => link.Refused == 1);

        await broker.SendAsync(TestBroker.Frame(serial: 2, key: new byte[32]));
        await broker.SendAsync(new byte[100_000]);
        await broker.SendAsync([]);
        await broker.SendAsync(TestBroker.Frame(serial: 3));

        Assert.Equal(3, (await link.Permits.ReadAsync().AsTask().WaitAsync(Eventually.Patience)).Serial);
        Assert.Equal(4, link.Refused);
    }

    [Fact]
    public async Task It_outlasts_a_broker_that_is_late_and_then_restarted_and_saves_up_no_reports()
    {
        using var broker = new TestBroker();
        await using var link = new ColumnLink(broker.Config);
        for (var life = 1; life <= 2; life++)
        {
            for (var serial = 0; serial < 1000; serial++)
                link.Post(new() { Boot = 1, Serial = serial });
            Assert.False(await link.SendAsync(new() { Boot = 1 }));

            await broker.Server.StartAsync();
            await Eventually.Holds(() => link.IsConnected);
            link.Post(new() { Boot = 1, Serial = 1000 + life });
            await Eventually.Holds(() => broker.Reports.Any(report => report.Serial == 1000 + life));
            await broker.Server.StopAsync(new());
            await Eventually.Holds(() => !link.IsConnected);
        }

        Assert.DoesNotContain(broker.Reports, report => report.Serial < 998);
    }

    [Fact]
    public async Task A_wrong_password_is_named()
    {
        using var broker = new TestBroker();
        await broker.Server.StartAsync();
        await using var link = new ColumnLink(broker.Config with { Broker = broker.Config.Broker with { Password = "another" } });

        await Eventually.Holds(() => link.State.Contains("refused the user or password", StringComparison.Ordinal));
        Assert.False(link.IsConnected);
    }

    [Theory]
    [InlineData("127.0.0.1", true, true)]
    [InlineData("127.0.0.1", false, false)]
    [InlineData("127.0.0.2", true, false)]
    public async Task TLS_trusts_only_the_given_authority_and_the_right_name(string issuedTo, bool trusted, bool connects)
    {
        using var folder = new Folder();
        using X509Certificate2 certificate = Certificate(issuedTo), stranger = Certificate(issuedTo);
        await File.WriteAllTextAsync(folder["ca.pem"], (trusted ? certificate : stranger).ExportCertificatePem());
        using var broker = new TestBroker(certificate);
        await broker.Server.StartAsync();

        await using var link = new ColumnLink(broker.Config with { Broker = broker.Config.Broker with { CaFile = folder["ca.pem"] } });

        await Eventually.Holds(() => link.IsConnected || link.State.Contains("certificate", StringComparison.Ordinal));
        Assert.Equal(connects, link.IsConnected);
    }

    [Fact]
    public void A_missing_authority_is_bad_input()
    {
        using var folder = new Folder();
        var config = Sample.Config with { Broker = new(new("mqtts://127.0.0.1"), "user", "password", folder["ca.pem"]) };

        Assert.Contains("ca.pem: cannot be used for TLS", Assert.Throws<BadInputException>(() => new ColumnLink(config)).Message);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task The_self_test_tells_the_right_key_from_a_wrong_one(bool rightKey)
    {
        using var broker = new TestBroker();
        await broker.Server.StartAsync();

        var checking = LinkCheck.RunAsync(broker.Config, Eventually.Patience, default);
        for (; !checking.IsCompleted; await Task.Delay(20))
            await broker.SendAsync(TestBroker.Frame(serial: 1, rightKey ? null : new byte[32]));

        Assert.Equal(rightKey ? SelfTestVerdict.Pass : SelfTestVerdict.Fail, (await checking).Verdict);
        Assert.Empty(broker.Reports);
    }

    private static X509Certificate2 Certificate(string address)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest("CN=site", key, HashAlgorithmName.SHA256);
        var names = new SubjectAlternativeNameBuilder();
        names.AddIpAddress(IPAddress.Parse(address));
        request.CertificateExtensions.Add(names.Build());
        return request.CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1));
    }
}

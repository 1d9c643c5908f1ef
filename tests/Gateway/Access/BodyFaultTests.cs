using System.Text;
using LiftControl.Core;
using LiftControl.Gateway.Web;
using LiftControl.Supervision;
using Microsoft.AspNetCore.Http;

namespace LiftControl.Gateway.Tests;

public class BodyFaultTests
{
    [Theory]
    [InlineData("", "not JSON")]
    [InlineData("{\n\"command\" 1}", "line 2")]
    [InlineData("""{"command":"sta\ud800"}""", "no character")]
    [InlineData("null", "must be a JSON object")]
    [InlineData("{}", "one of: start, stop")]
    [InlineData("""{"command":"strat"}""", "one of: start, stop")]
    [InlineData("""{"command":7}""", "one of: start, stop")]
    [InlineData("""{"command":"jog"}""", "lacks: columns, direction")]
    [InlineData("""{"command":"start","seen_stop":0}""", "Its fields are: command, seen_stops")]
    [InlineData("""{"command":"enter-holes","levels_mm":{"A1":null}}""", "$.levels_mm.A1")]
    [InlineData("""{"command":"enter-rise","column":"A1","rise_mm":1e999}""", "too large")]
    [InlineData("""{"command":"jog","columns":[],"direction":"left"}""", "is one of:")]
    public async Task A_bad_body_is_explained_in_the_words_of_the_api(string body, string words)
    {
        var error = await Assert.ThrowsAsync<BadInputException>(() => ReadAsync(body));

        Assert.Contains(words, error.Message, StringComparison.Ordinal);
        Assert.DoesNotMatch(@"System\.|LiftControl\.|\.NET", error.Message);
    }

    [Fact]
    public async Task A_body_may_begin_with_a_byte_order_mark() =>
        Assert.IsType<Command.Stop>(await ReadAsync("\uFEFF{\"command\":\"stop\"}"));

    private static Task<Command> ReadAsync(string body) =>
        new DefaultHttpContext { Request = { Body = new MemoryStream(Encoding.UTF8.GetBytes(body)) } }.BodyAsync<Command>();
}

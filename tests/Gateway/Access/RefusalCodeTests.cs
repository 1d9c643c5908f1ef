using System.Text.RegularExpressions;
using LiftControl.Supervision;

namespace LiftControl.Gateway.Tests;

public sealed class RefusalCodeTests
{
    [Fact]
    public void The_manual_lists_every_code()
    {
        var section = File.ReadAllText(Repository.PathOf("docs/api.md")).Split("### Refusal codes")[1].Split("\n#")[0];

        Assert.Equal(Enum.GetValues<RefusalCode>().Select(code => Json.Word(code)),
            Regex.Matches(section, @"^\| `([a-z-]+)`", RegexOptions.Multiline).Select(row => row.Groups[1].Value));
    }
}

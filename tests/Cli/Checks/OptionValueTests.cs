namespace LiftControl.Cli.Tests.Checks;

public class OptionValueTests
{
    [Theory]
    [InlineData("--calculix needs a value", "check", "missing.toml", "--calculix", "--json")]
    [InlineData("--out needs a value", "plan", "missing.toml", "--out", "--keep-bowl")]
    [InlineData("--trace needs a value", "simulate", "missing.toml", "--trace", "--jsno")]
    [InlineData("--fillers needs a value", "check", "missing.toml", "--fillers", "-h")]
    [InlineData("\"--jsno\" is not an option", "check", "--jsno")]
    public async Task An_option_is_never_taken_for_a_name(string words, params string[] args)
    {
        var (status, _, error) = await Liftctl.RunAsync(args);

        Assert.Equal(2, status);
        Assert.Contains(words, error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("check", "--", "--odd.toml")]
    [InlineData("check", "./--odd.toml")]
    public async Task A_file_can_still_have_such_a_name(params string[] args)
    {
        var (_, _, error) = await Liftctl.RunAsync(args);

        Assert.StartsWith(args[^1], error, StringComparison.Ordinal);
    }
}

namespace LiftControl.Testing;

/// <summary>A whole number from the environment, which makes a seeded test longer or another.</summary>
internal static class Setting
{
    public static int Of(string name, int otherwise) =>
        int.TryParse(Environment.GetEnvironmentVariable(name), out var value) ? value : otherwise;
}

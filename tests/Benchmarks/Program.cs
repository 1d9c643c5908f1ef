using System.Runtime.InteropServices;
using LiftControl.Benchmarks;

Benchmark[] all = [.. typeof(Benchmark).Assembly.GetTypes()
    .Where(type => type.IsSubclassOf(typeof(Benchmark)) && !type.IsAbstract)
    .Select(Activator.CreateInstance)
    .OfType<Benchmark>()
    .OrderBy(benchmark => benchmark.Name, StringComparer.Ordinal)];
string[] names = [.. args.Where(arg => arg != "--quick")];
if (names.Except(all.Select(benchmark => benchmark.Name)).FirstOrDefault() is { } unknown)
{
    Console.Error.WriteLine(
        $"There is no benchmark '{unknown}'. Give --quick, or any of: {string.Join(", ", all.Select(benchmark => benchmark.Name))}.");
    return 2;
}

Console.WriteLine($"{Environment.ProcessorCount} cores, {RuntimeInformation.ProcessArchitecture}, {RuntimeInformation.OSDescription}, "
    + $"{RuntimeInformation.FrameworkDescription}\n");
Console.WriteLine("| Benchmark | What | Measured | Target | Beside |\n| --- | --- | --- | --- | --- |");
bool met = true;
foreach (Benchmark benchmark in all.Where(benchmark => names.Length == 0 || names.Contains(benchmark.Name)))
{
    foreach (Figure figure in await benchmark.RunAsync(quick: args.Contains("--quick")))
    {
        string measured = figure.Met ? figure.Measured : $"{figure.Measured} **missed**";
        Console.WriteLine($"| `{benchmark.Name}` | {figure.What} | {measured} | {figure.Target} | {figure.Beside} |");
        met &= figure.Met;
    }
}

return met ? 0 : 1;

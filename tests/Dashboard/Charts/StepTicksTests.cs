using LiftControl.Cli.Hosting;
using LiftControl.Core;
using LiftControl.Core.Sites;
using LiftControl.Core.Standards;
using LiftControl.Dashboard.Charts;
using ScottPlot;
using SkiaSharp;

namespace LiftControl.Dashboard.Tests;

public sealed class StepTicksTests
{
    [Theory]
    [InlineData("depot", 350)]
    [InlineData("warehouse-40", 280)]
    [InlineData("warehouse-40", 350)]
    [InlineData("warehouse-40", 560)]
    public void The_steps_numbers_stand_apart_on_a_narrow_chart(string example, int widthPx)
    {
        Site site = SiteOf(example);
        using Plot programme = ProgrammeChart.Draw(site, Language.English);
        using Plot eta = EtaChart.Draw(site, SiteCheck.Run(site).Stability, Language.English);
        using SKFont font = new(Fonts.GetTypeface(ChartFont.Name, bold: false, italic: false), ChartStyle.FontPx);

        foreach (Plot plot in new[] { programme, eta })
        {
            Tick[] ticks = TicksOf(plot, widthPx);
            double stepPx = plot.LastRender.DataRect.Width / plot.Axes.Bottom.Width;
            Assert.True(ticks.Length >= 4);
            Assert.True((ticks[^1].Position - ticks[^2].Position) * stepPx >= font.MeasureText(ticks[^1].Label) + 5);
        }
    }

    [Fact]
    public void On_paper_every_step_has_its_number()
    {
        Site site = SiteOf("warehouse-40");
        using Plot plot = ProgrammeChart.Draw(site, Language.English);

        Assert.Equal(site.Steps.Length + 1, TicksOf(plot, widthPx: 760).Length);
    }

    private static Site SiteOf(string example) => SiteGateway.ReadSite(Repository.PathOf($"examples/{example}.toml")).Parse();

    private static Tick[] TicksOf(Plot plot, int widthPx)
    {
        plot.ToPng(widthPx, 340);
        return plot.Axes.Bottom.TickGenerator.Ticks;
    }
}

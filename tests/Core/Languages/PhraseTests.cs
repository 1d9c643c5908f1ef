using System.Text.Json;

namespace LiftControl.Core.Tests;

public sealed class PhraseTests
{
    private static readonly Phrase Tripped = Phrase.Of("The lift is tripped.");
    private static readonly Phrase NotRigged = Phrase.Of("No slab is rigged.");

    [Fact]
    public void A_translation_moves_the_holes_and_translates_the_phrases_in_them()
    {
        var (id, rise) = ("B2", 12.345);

        Assert.Equal(new Phrase("B2 stopped the lift: The lift is tripped.", "B2 引起跳停：系统已跳停。"),
            Phrase.Of($"{id} stopped the lift: {Tripped}"));
        Assert.Equal("下一步：系统已跳停。", Phrase.Of($"Next: {Tripped}").Zh);
        Assert.Equal("The slab is 12.3 mm out of step.", Phrase.Of($"The slab is {rise:0.0} mm out of step.").En);
        Assert.Equal("提升差异已达 12.3 mm。", Phrase.Of($"The slab is {rise:0.0} mm out of step.").Zh);
    }

    [Fact]
    public void A_message_that_no_catalogue_has_reads_in_English() =>
        Assert.All([Language.Chinese, (Language)99], language => Assert.Equal("Tea at 4.", Phrase.Of($"Tea at {4}.").In(language)));

    [Fact]
    public void What_a_user_typed_stays_text_even_if_it_looks_like_a_hole()
    {
        var id = "{0} {7} $1";

        Assert.All(Languages.All, language => Assert.Contains(id, Phrase.Of($"There is no column '{id}'.").In(language)));
    }

    [Fact]
    public void A_phrase_keeps_its_figures_as_they_were_when_it_was_made()
    {
        var name = new System.Text.StringBuilder("A1");
        var phrase = Phrase.Of($"Nudge {name}");

        name.Clear();

        Assert.Equal("Nudge A1", phrase.En);
    }

    [Fact]
    public void Sentences_and_lists_are_joined_as_each_language_joins_them()
    {
        Assert.Equal(new Phrase("The lift is tripped. No slab is rigged.", "系统已跳停。当前没有挂板。"), Tripped.Then(NotRigged));
        Assert.Equal(new Phrase("A1, B2", "A1、B2"), Phrase.List(["A1", "B2"]));
    }

    [Fact]
    public void A_phrase_knows_the_sentences_that_it_was_put_together_from()
    {
        var both = Tripped.Then(NotRigged);

        Assert.True(both.Includes(NotRigged) && both.BeginsWith(Tripped) && both.Then(Tripped).BeginsWith(both));
        Assert.False(both.BeginsWith(NotRigged) || Tripped.Includes(both) || both.Includes(Phrase.Verbatim("The lift")));
    }

    [Fact]
    public void A_program_can_still_make_copy_compare_and_store_a_phrase_of_two_strings()
    {
        var (en, zh) = Tripped with { Zh = "停" };

        Assert.Equal(("The lift is tripped.", "停"), (en, zh));
        Assert.NotEqual(Tripped, new Phrase(en, zh));
        Assert.Equal(Tripped.GetHashCode(), new Phrase(Tripped.En, Tripped.Zh).GetHashCode());
        Assert.Equal("""{"En":"a","Zh":"b"}""", JsonSerializer.Serialize(new Phrase(En: "a", Zh: "b")));
        Assert.Equal(Tripped, JsonSerializer.Deserialize<Phrase>(JsonSerializer.Serialize(Tripped)));
    }

    [Fact]
    public void A_stored_language_that_is_not_installed_is_kept()
    {
        const string Stored = """{"En":"a","Zh":"b","fr":"c"}""";

        Assert.Equal(Stored, JsonSerializer.Serialize(JsonSerializer.Deserialize<Phrase>(Stored)));
    }

    [Theory]
    [InlineData("zh", Language.Chinese)]
    [InlineData("ZH-Hans-CN", Language.Chinese)]
    [InlineData("zh_CN", Language.Chinese)]
    [InlineData("en-GB", Language.English)]
    [InlineData("zha", null)]
    [InlineData("", null)]
    public void A_language_is_found_by_the_front_of_its_tag(string tag, Language? language) => Assert.Equal(language, Languages.Find(tag));
}

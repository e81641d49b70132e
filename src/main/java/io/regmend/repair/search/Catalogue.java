package io.regmend.repair.search;

import io.regmend.repair.Setting;
import io.regmend.repair.edit.Narrowing;
import io.regmend.repair.edit.Respelling;
import io.regmend.repair.edit.Widening;
import io.regmend.repair.edit.narrower.AddAnchor;
import io.regmend.repair.edit.narrower.DropPart;
import io.regmend.repair.edit.narrower.NarrowClass;
import io.regmend.repair.edit.narrower.RepeatLess;
import io.regmend.repair.edit.slip.Backslash;
import io.regmend.repair.edit.slip.ChangeSetting;
import io.regmend.repair.edit.slip.CodeRoundIt;
import io.regmend.repair.edit.slip.Escape;
import io.regmend.repair.edit.slip.InsideClass;
import io.regmend.repair.edit.slip.LastSeparator;
import io.regmend.repair.edit.slip.MisusedClass;
import io.regmend.repair.edit.slip.MoveBrackets;
import io.regmend.repair.edit.slip.Overreach;
import io.regmend.repair.edit.slip.Pasting;
import io.regmend.repair.edit.slip.SeparatorInLoop;
import io.regmend.repair.edit.slip.SyntaxSlip;
import io.regmend.repair.edit.slip.Wildcard;
import io.regmend.repair.edit.span.Edges;
import io.regmend.repair.edit.span.Greed;
import io.regmend.repair.edit.span.GroupBrackets;
import io.regmend.repair.edit.span.LongerFirst;
import io.regmend.repair.edit.span.LookRound;
import io.regmend.repair.edit.span.OrTheEnd;
import io.regmend.repair.edit.span.Quoted;
import io.regmend.repair.edit.span.RuleOut;
import io.regmend.repair.edit.span.SpanEdit;
import io.regmend.repair.edit.span.SplitField;
import io.regmend.repair.edit.span.StopSooner;
import io.regmend.repair.edit.span.SwitchFlag;
import io.regmend.repair.edit.wider.AddAlternative;
import io.regmend.repair.edit.wider.AnyNumber;
import io.regmend.repair.edit.wider.DropGuard;
import io.regmend.repair.edit.wider.InsertPart;
import io.regmend.repair.edit.wider.MakeOptional;
import io.regmend.repair.edit.wider.RepeatMore;
import io.regmend.repair.edit.wider.Typo;
import io.regmend.repair.edit.wider.WidenClass;
import io.regmend.repair.idiom.Accents;
import io.regmend.repair.idiom.AtLeastOne;
import io.regmend.repair.idiom.BothOrNeither;
import io.regmend.repair.idiom.Comment;
import io.regmend.repair.idiom.FewSigns;
import io.regmend.repair.idiom.Identifier;
import io.regmend.repair.idiom.Ipv6;
import io.regmend.repair.idiom.MustContain;
import io.regmend.repair.idiom.MustNot;
import io.regmend.repair.idiom.NoLeadingZero;
import io.regmend.repair.idiom.NotBeside;
import io.regmend.repair.idiom.NumberParts;
import io.regmend.repair.idiom.OneMore;
import io.regmend.repair.idiom.OnlyAfter;
import io.regmend.repair.idiom.OverallLength;
import io.regmend.repair.idiom.PaddedNumber;
import io.regmend.repair.idiom.Placeholder;
import io.regmend.repair.idiom.QueryString;
import io.regmend.repair.idiom.Quotes;
import io.regmend.repair.idiom.SameAgain;
import io.regmend.repair.idiom.SecondSpelling;
import io.regmend.repair.idiom.StraySeparators;
import io.regmend.repair.idiom.TagAttributes;
import io.regmend.repair.idiom.Units;
import io.regmend.repair.idiom.WhiteSpace;
import io.regmend.repair.idiom.WiderRange;
import io.regmend.repair.idiom.WithinRange;
import java.util.List;
import java.util.stream.Stream;

/** Every edit and idiom. To add one, list it here, and give its kinds a message and a weight. */
record Catalogue(List<Respelling> respellings, List<Widening> widenings, List<Narrowing> narrowings) {

    private static final List<Respelling> SLIPS = List.of(
            new CodeRoundIt(),
            new Pasting(),
            new SyntaxSlip(),
            new MisusedClass(),
            new InsideClass(),
            new Escape(),
            new Wildcard(),
            new Backslash(),
            new MoveBrackets(),
            new Overreach(),
            new SeparatorInLoop(),
            new LastSeparator(),
            new ChangeSetting());
    private static final List<Widening> WIDER = List.of(
            new WidenClass(),
            new RepeatMore(),
            new MakeOptional(),
            new InsertPart(),
            new AddAlternative(),
            new AnyNumber(),
            new Typo(),
            new DropGuard());
    private static final List<Narrowing> NARROWER =
            List.of(new RepeatLess(), new NarrowClass(), new DropPart(), new AddAnchor());
    private static final List<Widening> WIDER_IDIOMS = List.of(
            new NumberParts(),
            new WiderRange(),
            new OneMore(),
            new Placeholder(),
            new PaddedNumber(),
            new Units(),
            new Ipv6(),
            new Comment(),
            new QueryString(),
            new TagAttributes(),
            new Identifier(),
            new SecondSpelling(),
            new WhiteSpace(),
            new Accents(),
            new Quotes());
    private static final List<Narrowing> NARROWER_IDIOMS = List.of(
            new WithinRange(),
            new NoLeadingZero(),
            new StraySeparators(),
            new MustContain(),
            new AtLeastOne(),
            new OnlyAfter(),
            new FewSigns(),
            new MustNot(),
            new NotBeside(),
            new OverallLength(),
            new SameAgain(),
            new BothOrNeither());

    static final List<SpanEdit> FOR_MARKS = List.of(
            new StopSooner(),
            new Greed(),
            new LongerFirst(),
            new Edges(),
            new LookRound(),
            new GroupBrackets(),
            new SplitField(),
            new Quoted(),
            new OrTheEnd(),
            new RuleOut(),
            new SwitchFlag());

    /** A theory course gets no idioms, because they are about words and numbers. */
    static Catalogue of(Setting setting) {
        return setting.isFormal()
                ? new Catalogue(SLIPS, WIDER, NARROWER)
                : new Catalogue(SLIPS, both(WIDER, WIDER_IDIOMS), both(NARROWER, NARROWER_IDIOMS));
    }

    private static <T> List<T> both(List<T> edits, List<T> idioms) {
        return Stream.concat(edits.stream(), idioms.stream()).toList();
    }
}

package io.regmend.ui;

import io.regmend.ui.automaton.AutomatonViewModel;
import io.regmend.ui.compare.CompareViewModel;
import io.regmend.ui.diagnosis.DiagnosisViewModel;
import io.regmend.ui.examples.ExamplesViewModel;
import io.regmend.ui.examples.SuggestViewModel;
import io.regmend.ui.fixes.FixesViewModel;
import io.regmend.ui.groups.GroupsViewModel;
import io.regmend.ui.model.Analysis;
import io.regmend.ui.model.Appearance;
import io.regmend.ui.model.Breakpoints;
import io.regmend.ui.model.Editor;
import io.regmend.ui.model.Pointer;
import io.regmend.ui.model.Threads;
import io.regmend.ui.normalform.NormalFormViewModel;
import io.regmend.ui.pattern.PatternViewModel;
import io.regmend.ui.prefixes.PrefixesViewModel;
import io.regmend.ui.status.StatusViewModel;
import io.regmend.ui.steps.JumpsViewModel;
import io.regmend.ui.steps.StepsViewModel;
import io.regmend.ui.toolbar.ToolbarViewModel;
import io.regmend.workspace.Document;

/** The whole window without its views. Each view model depends only on those made before it. */
public record WindowViewModel(
        Appearance appearance,
        Pointer pointer,
        Editor editor,
        Analysis analysis,
        ToolbarViewModel toolbar,
        ExamplesViewModel examples,
        SuggestViewModel suggest,
        CompareViewModel compare,
        DiagnosisViewModel diagnosis,
        Breakpoints breakpoints,
        StepsViewModel steps,
        JumpsViewModel jumps,
        AutomatonViewModel automaton,
        PrefixesViewModel prefixes,
        NormalFormViewModel normalForm,
        GroupsViewModel groups,
        FixesViewModel fixes,
        PatternViewModel pattern,
        StatusViewModel status) {

    public static WindowViewModel of(Document document, Threads threads) {
        return of(document, new Appearance(), threads);
    }

    public static WindowViewModel of(Document document, Appearance appearance, Threads threads) {
        Pointer pointer = new Pointer();
        Editor editor = new Editor(document);
        Analysis analysis = new Analysis(editor, threads);
        analysis.reading().subscribe((before, now) -> pointer.leave());
        Breakpoints breakpoints = new Breakpoints(editor);
        StepsViewModel steps = new StepsViewModel(analysis, breakpoints, threads);
        AutomatonViewModel automaton = new AutomatonViewModel(analysis, steps, appearance.automaton, threads);
        FixesViewModel fixes = new FixesViewModel(editor, analysis, threads);
        ExamplesViewModel examples = new ExamplesViewModel(editor, analysis);
        return new WindowViewModel(
                appearance,
                pointer,
                editor,
                analysis,
                new ToolbarViewModel(editor),
                examples,
                new SuggestViewModel(editor, analysis, examples, threads),
                new CompareViewModel(editor, analysis, examples, threads),
                new DiagnosisViewModel(analysis),
                breakpoints,
                steps,
                new JumpsViewModel(steps, breakpoints, threads),
                automaton,
                new PrefixesViewModel(analysis, pointer, threads),
                new NormalFormViewModel(editor, analysis, pointer, threads),
                new GroupsViewModel(analysis, steps, pointer, threads),
                fixes,
                new PatternViewModel(editor, analysis, steps, fixes, automaton.construction(), breakpoints, pointer),
                new StatusViewModel(analysis, steps, automaton));
    }
}

package io.regmend.cli.batch;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.regmend.flavor.Flavors;
import io.regmend.limits.Budget;
import io.regmend.syntax.Flavor;
import io.regmend.translate.Translation;

/** The pattern in another flavor. */
final class TranslateOperation implements Operation {
    @Override
    public String name() {
        return "translate";
    }

    @Override
    public void answer(Request request, ObjectNode answer) {
        Flavor target = request.choice("to", Flavors.all(), Flavor::id).orElseThrow(() -> Request.missing("to"));
        Translation.Style style = request.isOn("exact", false) ? Translation.Style.EXACT : Translation.Style.READABLE;
        Translation translation = Translation.of(request.expression(), target, style, Budget.unlimited());
        answer.put("pattern", translation.pattern())
                .put("flags", translation.dialect().flagLetters())
                .put("exact", translation.isExact());
        Offsets offsets = new Offsets(request.pattern());
        translation
                .notes()
                .forEach(note -> answer.withArrayProperty("notes")
                        .addObject()
                        .put("text", note.text())
                        .put("message", note.sentence().text())
                        .set("span", offsets.of(note.span())));
        translation
                .remarks()
                .forEach(remark -> answer.withArrayProperty("remarks").add(remark.text()));
    }
}

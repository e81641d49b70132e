package io.regmend.classroom.marking;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.classroom.Exercise;
import io.regmend.exchange.table.Layout;
import io.regmend.exchange.table.PartUse;
import io.regmend.exchange.table.Picks;
import io.regmend.limits.Budget;
import io.regmend.match.Mode;
import io.regmend.repair.Setting;
import io.regmend.testing.Dialects;
import io.regmend.testing.Tables;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnswerLayoutTest {
    private static final Exercise EXERCISE = Exercise.of("x+y", new Setting(Dialects.JAVA, Mode.WHOLE_TEXT));

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Name,Answer↵Ab Cd,x+y↵Ef Gh,x*
            Answers to sheet 3↵↵Points;ANSWER;Student Name↵;;↵2; x+y ;Ab Cd↵1;x*;Ef Gh
            Target,x+y↵Name,Answer↵Ab Cd,x+y↵Ef Gh,x*
            Student,Why is your answer right?,Pattern↵Ab Cd,x+ takes every x there is,x+y↵Ef Gh,no idea,x*
            Name,Solution,Second try↵Ab Cd,xx*y,x+y↵Ef Gh,xx*y,x*↵Ij Kl,xx*y,x+y
            Surname,First name,Email address,Response 1,Right answer 1↵Cd,Ab,a@b.c,x+y,xx*y↵Gh,Ef,e@b.c,x*,xx*y
            Nachname;Vorname;Status;Frage 1;Antwort 1;Richtige Antwort 1↵Cd;Ab;Beendet;x?;x+y;x+y↵Gh;Ef;Beendet;x?;x*;x+y
            Nom,Prénom,État,Réponse 1,Réponse 2↵Cd,Ab,Terminé,je ne sais pas,x+y↵Gh,Ef,Terminé,-,x*
            Nombre,Apellido(s),Calificación/10,Respuesta 1↵Ab,Cd,7,x+y↵Ef,Gh,3,x*
            Etunimi,Sukunimi,Tila,Vastaus 1↵Ab,Cd,Palautettu,x+y↵Ef,Gh,Palautettu,x*
            name,id,section,81: Name a language,1.0,82: Give a regex,2.0,score↵Ab Cd,1,C++ 1,C++,1,x+y,0,1↵Ef Gh,2,C++ 1,C++,1,x*,0,1↵Ij Kl,3,C++ 2,Go,1,x+y,0,1
            Zeitstempel,Wie heißt du?,Gib einen Ausdruck für Namen an,Warum?↵01.02.2025 10:00:00,Ab Cd,x+y,weil es so ist↵01.02.2025 10:01:00,Ef Gh,x*,nur geraten
            Timestamp,Who are you,A regex for x's,A regex for x's [Feedback]↵2025/02/01 9:00:00 AM GMT+1,Ab Cd,x+y,A+↵2025/02/01 9:10:00 AM GMT+1,Ef Gh,x*,x+?
            ID,Email,Name,Who?,Points - Who?,Try it,Points - Try it,Feedback - Try it↵1,anonymous,,Ab Cd,,x+y,1,x+y↵2,anonymous,,Ef Gh,,x*,0,x+y
            Name,Q1,Q2↵Ab Cd,z+,x+y↵Ef Gh,z*,x*↵Ij Kl,z?,xx*y
            Osallistuja,Palautus↵Ab Cd,x+y↵Ef Gh,x*
            Course,CS 1,Term,Fall↵Teilnehmer,Versuch↵Ab Cd,x+y↵Ef Gh,x*
            Ab Cd,x+y↵Ef Gh,x*
            """)
    void findsTheColumnsByHeadingLayoutOrValues(String table) {
        assertThat(read(table, Picks.NONE)).startsWith("Ab Cd=x+y Ef Gh=x*");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Time,Contact,A regex for a user name↵9:00,a@b.cd,x+y↵9:01,e@b.cd,x* | a@b.cd=x+y e@b.cd=x*
            who,answer↵n1,xy↵,-                                                 | n1=xy row 3=
            Name,Answer↵Ab,x{1,}y↵Cd,[x,z]+y                                    | Ab=x{1,}y Cd=[x,z]+y
            Name,Answer,Comment↵Ab,x{1,2}y↵Cd,x+y,easy, I think                 | Ab=x{1,2}y Cd=x+y
            Name,Answer,↵Ab,x{1,2}y                                             | Ab=x{1,2}y
            Name,Answer↵Cd, Ab,x+y↵Ef,x*                                        | Cd, Ab=x+y Ef=x*
            Answer↵x+y↵x*                                                       | row 2=x+y row 3=x*
            x+y↵x{1,2}                                                          | row 1=x+y row 2=x{1,2}
            Name,Points,Answer↵Ab,1,x+y↵Cd,0,↵Total,1,                          | Ab=x+y Cd=
            Name,Answer↵Mean,x+y↵Sum,x*                                         | Mean=x+y Sum=x*
            Surname,First name,Answer↵Sum,Ab,-↵Cd,Ef,x*                         | Ab Sum= Ef Cd=x*
            Ab;x{1,2}↵Cd;x{2,3}                                                 | Ab=x{1,2} Cd=x{2,3}
            """)
    void readsEachAnswerWhole(String table, String answers) {
        assertThat(read(table, Picks.NONE)).isEqualTo(answers);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Name,Response 1,Response 2↵Ab,x*,y*↵Cd,x?,y?       | has the answers? [2, 3]
            Name,Response 1,Response 2↵Ab,xy,z+↵Cd,xxy,z*      | has the answers? [2, 3]
            Name,First try,Second try↵Ab,x+y,x+y↵Cd,x*,x+y     | has the answers? [2, 3]
            Name,Answer,Extra↵Ab,I do not know,z+              | has the answers? [2, 3]
            Tutor,Answer,Author↵Ab Cd,x+,Ef Gh↵Ij Kl,x*,Mn Op  | has the names? [1, 3]
            Name,Solution,Mine↵Ab,x+y,x*                       | has the answers? [2, 3]
            Ab Cd,no idea at all↵Ef Gh,x+y                     | a header, or an answer?
            Ab x+y↵Cd x*                                       | has the names? [1]
            Ab,xy↵Cd,x+y                                       | a header, or an answer?
            Name,Answer↵Ab,x+y↵Cd,x,y                          | row 3 has 3 cells, but the header has 2
            ↵                                                  | has no rows
            """)
    void asksInDoubt(String table, String question) {
        assertThat(Tables.doubt(layOut(table, Picks.NONE))).contains(question);
    }

    @Test
    void anAverageIsNoStudent() {
        String table = "Surname,First name,Grade/10,Response 1↵Cd,Ab,7.00,x+y↵Overall average,,7.00,-";

        assertThat(read(table, Picks.NONE)).isEqualTo("Ab Cd=x+y");
        assertThat(Tables.notes(layOut(table, Picks.NONE))).contains("Left out: row 3, with a total or an average");
    }

    @Test
    void saysWhatItUsedJoinedAndLeftOut() {
        Layout layout = layOut("Quiz 1↵Surname,First name,Regex↵Cd,Ab,x{1,2}", Picks.NONE);

        assertThat(layout.summary())
                .hasToString("The names are from columns 2 \"First name\" and 1 \"Surname\"."
                        + " The answers are from column 3 \"Regex\".");
        assertThat(Tables.notes(layout)).contains("row 1, above the header", "Joined again: a cell in row 3");
    }

    @Test
    void withTwoNumbersThereIsAHeaderOnlyIfItIsPlainlyOne() {
        Picks numbers = Picks.NONE.with(PartUse.NAME, "1").with(PartUse.ANSWER, "2");

        assertThat(read("p,a↵q,b", numbers)).isEqualTo("p=a q=b");
        assertThat(read("Kuka,Anna jokin lauseke↵q,x*", numbers)).isEqualTo("q=x*");
    }

    @Test
    void answersWithNoNamesGoByTheirRows() {
        assertThat(read("Answer↵x*", Picks.NONE.with(PartUse.NAME, "none"))).isEqualTo("row 2=x*");
    }

    private static Layout layOut(String table, Picks picks) {
        return Tables.layOut(table, picks, new AnswerLayout(EXERCISE, Budget.unlimited()));
    }

    private static String read(String table, Picks picks) {
        Layout layout = layOut(table, picks);
        assertThat(Tables.doubt(layout)).isEmpty();
        return AnswerSheet.in(layout, EXERCISE, Budget.unlimited()).stream()
                .map(answer -> answer.name() + "=" + answer.text())
                .collect(Collectors.joining(" "));
    }
}

package io.regmend.flavor.shared;

import io.regmend.symbols.LazySet;
import io.regmend.symbols.SymbolSet;
import io.regmend.symbols.UnicodeProperties;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Unicode's own names for its properties, which several flavors use. */
public final class UnicodeNames {
    /** Each general category's short name, with its other names. */
    private static final Map<String, String> CATEGORY_ALIASES = aliases("""
            L=Letter LC=Cased_Letter Lu=Uppercase_Letter Ll=Lowercase_Letter Lt=Titlecase_Letter Lm=Modifier_Letter \
            Lo=Other_Letter M=Mark=Combining_Mark Mn=Nonspacing_Mark Mc=Spacing_Mark Me=Enclosing_Mark N=Number \
            Nd=Decimal_Number=digit Nl=Letter_Number No=Other_Number P=Punctuation=punct Pc=Connector_Punctuation \
            Pd=Dash_Punctuation Ps=Open_Punctuation Pe=Close_Punctuation Pi=Initial_Punctuation Pf=Final_Punctuation \
            Po=Other_Punctuation S=Symbol Sm=Math_Symbol Sc=Currency_Symbol Sk=Modifier_Symbol So=Other_Symbol \
            Z=Separator Zs=Space_Separator Zl=Line_Separator Zp=Paragraph_Separator C=Other Cc=Control=cntrl \
            Cf=Format Cs=Surrogate Co=Private_Use Cn=Unassigned""");

    private static final Map<String, String> BINARY_ALIASES = aliases("""
            Any ASCII Assigned AHex=ASCII_Hex_Digit Hex=Hex_Digit Alpha=Alphabetic Lower=Lowercase Upper=Uppercase \
            Cased Ideo=Ideographic WSpace=White_Space=space Join_C=Join_Control NChar=Noncharacter_Code_Point \
            RI=Regional_Indicator IDS=ID_Start""");

    private static final LazySet CASED_LETTER = UnicodeProperties.categories("Lu", "Ll", "Lt");
    private static final SymbolSet ASCII_HEX = SymbolSet.of("0123456789abcdefABCDEF");

    /** Binary properties that are valid, but for which the JDK has no table. */
    public static final Set<String> WITHOUT_TABLE = aliases("""
            Bidi_C=Bidi_Control Bidi_M=Bidi_Mirrored CI=Case_Ignorable CWCF=Changes_When_Casefolded \
            CWCM=Changes_When_Casemapped CWKCF=Changes_When_NFKC_Casefolded CWL=Changes_When_Lowercased \
            CWT=Changes_When_Titlecased CWU=Changes_When_Uppercased Dash DI=Default_Ignorable_Code_Point \
            Dep=Deprecated Dia=Diacritic Emoji EComp=Emoji_Component EMod=Emoji_Modifier EBase=Emoji_Modifier_Base \
            EPres=Emoji_Presentation ExtPict=Extended_Pictographic Ext=Extender Gr_Base=Grapheme_Base \
            Gr_Ext=Grapheme_Extend IDSB=IDS_Binary_Operator IDST=IDS_Trinary_Operator IDC=ID_Continue \
            LOE=Logical_Order_Exception Math Pat_Syn=Pattern_Syntax Pat_WS=Pattern_White_Space QMark=Quotation_Mark \
            Radical STerm=Sentence_Terminal SD=Soft_Dotted Term=Terminal_Punctuation UIdeo=Unified_Ideograph \
            VS=Variation_Selector XIDC=XID_Continue XIDS=XID_Start""").keySet();

    /** Scripts and aliases that JDK 17 lacks. */
    public static final Set<String> LATER_SCRIPTS = aliases("""
            Cpmn=Cypro_Minoan Ougr=Old_Uyghur Tnsa=Tangsa Toto Vith=Vithkuqi Kawi Nagm=Nag_Mundari Gara=Garay \
            Gukh=Gurung_Khema Krai=Kirat_Rai Onao=Ol_Onal Sunu=Sunuwar Todr=Todhri Tutg=Tulu_Tigalari \
            Berf=Beria_Erfe Sidt=Sidetic Tayo=Tai_Yo Tols=Tolong_Siki Qaac Qaai""").keySet();

    private UnicodeNames() {}

    /** The names that {@link #binary} knows. */
    public static Set<String> binaryNames() {
        return BINARY_ALIASES.keySet();
    }

    public static Optional<SymbolSet> binary(String name) {
        return Optional.ofNullable(BINARY_ALIASES.get(name)).map(UnicodeNames::byShortName);
    }

    public static Optional<SymbolSet> category(String name) {
        return Optional.ofNullable(CATEGORY_ALIASES.get(name))
                .map(brief -> brief.equals("LC") ? CASED_LETTER : UnicodeProperties.CATEGORIES.get(brief))
                .map(LazySet::get);
    }

    private static SymbolSet byShortName(String brief) {
        return switch (brief) {
            case "Any" -> SymbolSet.ALL;
            case "ASCII" -> SymbolSet.range(0, 0x7F);
            case "Assigned" -> UnicodeProperties.categories("Cn").get().complement();
            case "AHex" -> ASCII_HEX;
            case "Hex" -> ASCII_HEX.union(SymbolSet.of("０１２３４５６７８９ａｂｃｄｅｆＡＢＣＤＥＦ"));
            case "Alpha" -> UnicodeProperties.ALPHABETIC.get();
            case "Lower" -> UnicodeProperties.LOWERCASE.get();
            case "Upper" -> UnicodeProperties.UPPERCASE.get();
            case "Cased" ->
                UnicodeProperties.LOWERCASE
                        .or(UnicodeProperties.UPPERCASE)
                        .or(CASED_LETTER)
                        .get();
            case "Ideo" -> UnicodeProperties.IDEOGRAPHIC.get();
            case "WSpace" -> UnicodeProperties.WHITE_SPACE.get();
            case "Join_C" -> UnicodeProperties.JOIN_CONTROL.get();
            case "NChar" -> UnicodeProperties.NONCHARACTER.get();
            case "RI" -> SymbolSet.range(0x1F1E6, 0x1F1FF);
            default -> UnicodeProperties.IDENTIFIER_START.get();
        };
    }

    /**
     * The script with exactly this name. The JDK accepts any letter case, so the case is checked here. In Unicode's
     * names only the first letter of each word is a capital, except in SignWriting.
     */
    public static Optional<SymbolSet> script(String name) {
        boolean exact = name.equals("SignWriting")
                || (!name.equals("Signwriting")
                        && IntStream.range(0, name.length())
                                .allMatch(at -> Character.isUpperCase(name.charAt(at))
                                        == (at == 0 || name.charAt(at - 1) == '_')));
        return exact ? UnicodeProperties.script(name) : Optional.empty();
    }

    /** Reads a table of entries such as {@code L=Letter}. Maps each name to the first name of its entry. */
    private static Map<String, String> aliases(String table) {
        Map<String, String> firsts = new HashMap<>();
        for (String entry : table.split(" ", -1)) {
            List<String> names = List.of(entry.split("=", -1));
            names.forEach(name -> firsts.put(name, names.get(0)));
        }
        return Map.copyOf(firsts);
    }
}

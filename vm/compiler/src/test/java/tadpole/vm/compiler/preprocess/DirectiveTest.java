package tadpole.vm.compiler.preprocess;

import static org.assertj.core.api.Assertions.assertThat;
import static tadpole.vm.compiler.preprocess.Preprocessed.clean;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.source.SourceText;

class DirectiveTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            1 + 2 * 3 == 7 && -8 >> 1 == ~3    => true
            'a' + 'b' == 'ab' && 'a' < 'b'     => true
            ''                                 => true
            nil || 0                           => false
            ONE ? 0 : 1                        => false
            defined ONE && !defined(TWO)       => true
            HAS(ONE) && !HAS(TWO)              => true
            defined(TWO) && TWO > 1 / 0        => false
            """)
    void evaluatesConditions(String condition, String expected) {
        assertThat(clean("#define ONE 1\n#define HAS(x) defined(x)\n#if " + condition + "\ntrue\n#else\nfalse\n#endif"))
                .isEqualTo(expected);
    }

    @Test
    void takesOneBranchAndIgnoresWhatItSkips() {
        assertThat(clean("""
                #ifdef NONE
                  #if 1 / 0
                    #error don't
                  #else
                    a $
                  #endif
                #elif 1
                  b
                #elif NONE
                  c
                #else
                  d
                #endif
                """)).isEqualTo("b");
    }

    @Test
    void aDirectiveGoesOnPastACommentOfSeveralLines() {
        assertThat(clean("#define A 1 /* a\n b */ + 2\n(A)")).isEqualTo("( 1 + 2 )");
    }

    @Test
    void aStringHidesDirectives() {
        assertThat(clean("'a\n#endif\nb'")).isEqualTo("'a #endif b'");
    }

    @Test
    void includesOnceWhereAsked() {
        String[] headers = {"a.h", "#pragma once\na", "b.h", "b"};
        String twice = "#include <a.h>\n#include \"b.h\"\n#define A \"a.h\"\n#include A\n#include <b.h>\n";
        assertThat(clean(twice, headers)).isEqualTo("a b b");
        assertThat(clean("#pragma all_once +\n" + twice, headers)).isEqualTo("a b");
        assertThat(Preprocessed.of(twice, headers).module().files())
                .extracting(SourceText::name)
                .containsExactly("main.t", "a.h", "b.h");
    }

    @Test
    void onlyAQuotedIncludeIsSoughtBesideItsIncluders() {
        List<String> searches = new ArrayList<>();
        IncludeFiles files = (name, includers) -> {
            searches.add(name + includers);
            return new SourceText(name, name.equals("dir\\a.h") ? "#include \"b.h\"\n#include <c d.h>" : "");
        };
        new Preprocessor(files, Map.of())
                .preprocess(new SourceText("main.t", "#include \"dir\\a.h\""), new Diagnostics());
        assertThat(searches).containsExactly("dir\\a.h[main.t]", "b.h[dir\\a.h, main.t]", "c d.h[]");
    }

    @Test
    void newlineSpacingEndsWithItsFile() {
        assertThat(clean("#include <a.h>\n'c\n d'", "a.h", "#pragma newline_spacing(off)\n'a\n b'"))
                .isEqualTo("'ab' 'c d'");
    }

    @Test
    void renumbersLines() {
        assertThat(clean("#line 100 'other.t'\n__LINE__ __FILE__\n#line 7\n\n__LINE__ __FILE__"))
                .isEqualTo("100 'other.t' 8 'other.t'");
    }

    @Test
    void aLineDirectiveTakesExpressions() {
        assertThat(clean("#define STEM 'cave'\n#line 5 + 2 * 100 STEM + '.h'\n__LINE__ __FILE__"))
                .isEqualTo("205 'cave.h'");
    }

    @Test
    void notesWhereSourceTextGroupsAreOn() {
        PreprocessedModule module = Preprocessed.of(
                        "a\n#pragma sourceTextGroup(on)\nb\n#pragma sourceTextGroup(off)\nc")
                .module();
        assertThat(List.of(0, 1, 2))
                .map(token -> module.sourceTextGroupAt(token, false))
                .containsExactly(false, true, false);
        assertThat(module.sourceTextGroupAt(0, true)).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            `#if 1`                   => 1:1: error: this conditional has no #endif
            `#endif`                  => 1:1: error: #endif has no #if
            `#include <no.h>`         => 1:10: error: cannot find the include file 'no.h'
            `#include no`             => 1:1: error: expected "file" or <file>
            `#define F(a, a)`         => 1:1: error: a macro's parameters must be distinct
            `#defin X`                => 1:1: error: there is no directive '#defin'
            `#error "old" __TADS3`    => 1:1: error: #error "old" 1
            `#pragma message("v" 3)`  => 1:9: note: v3
            `#pragma C+`              => 1:9: warning: there is no pragma 'C'
            `#charset "klingon"`      => 1:10: warning: there is no character set 'klingon'
            ` #charset "utf8"`        => 1:2: warning: #charset is ignored unless
            """)
    void reports(String source, String message) {
        assertThat(Preprocessed.of(source).messages())
                .singleElement()
                .asString()
                .startsWith("main.t:" + message);
    }

    @Test
    void writesTextThatReadsBackTheSame() {
        String source = "#define NEG -1\n#define ID(x) x\nf(-NEG, ID(a)ID(b),\n  'it\\'s\n <<%d NEG>>' ID('')ID(''))";
        String text = Preprocessed.preprocessor().preprocessToText(new SourceText("main.t", source), new Diagnostics());
        assertThat(text).isEqualTo("""
                #charset "utf-8"
                #line 3 "main.t"
                f(- -1, a b,
                  'it\\'s <<%d -1>>'
                                '' '')
                """);
        assertThat(clean(text)).isEqualTo(clean(source));
    }
}

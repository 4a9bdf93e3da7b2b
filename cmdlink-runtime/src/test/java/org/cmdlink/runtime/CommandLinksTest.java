package org.cmdlink.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigInteger;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cmdlink.catalog.Catalog;
import org.cmdlink.catalog.CatalogFactory;
import org.cmdlink.catalog.CatalogProvider;
import org.cmdlink.catalog.Command;
import org.cmdlink.catalog.Parameter;
import org.cmdlink.catalog.ParameterType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@SuppressWarnings({"UnusedMethod", "UnusedVariable", "EffectivelyPrivate"
}) // The commands are called through reflection.
class CommandLinksTest {
    enum View {
        LIST,
        SPLIT_BOARD
    }

    static class Base {
        final List<Object> calls = new ArrayList<>();

        @LinkCommand("base.inherited")
        public void inherited() {
            calls.add("inherited");
        }

        @LinkCommand("base.overridden")
        public void overridden() {
            calls.add("base");
        }

        @LinkCommand("base.repeated")
        Object repeated() {
            return calls.add("base");
        }
    }

    interface Printing {
        @LinkCommand("print")
        default void print() {
            throw new UnsupportedOperationException("no printer");
        }
    }

    public static class Notes extends Base implements Printing {
        @LinkCommand(
                value = "note.open",
                title = "Open a note",
                replaces = {"note.show", "old:open"})
        public void open(String name, Optional<Integer> line) {
            calls.addAll(List.of(name, line));
        }

        @LinkCommand("git:types")
        void types(long count, double zoom, boolean on, URI url, View view) {
            calls.addAll(List.of(count, zoom, on, url, view));
        }

        @LinkCommand("pick")
        void pick(@LinkParameter(value = "pen", type = ParameterType.ID, of = "pens") String id) {
            calls.add(id);
        }

        @LinkCommand("save")
        void save() throws IOException {
            throw new IOException("disk full");
        }

        @Override
        public void overridden() {
            calls.add("override");
        }

        @Override
        @LinkCommand("base.repeated")
        Boolean repeated() {
            return calls.add("override");
        }

        public void notAnnotated() {
            calls.add("never");
        }
    }

    private static final CatalogProvider TOOLS = catalogs -> {
        Catalog tools = new Catalog();
        tools.addIds("pens", List.of("red"));
        tools.addCommand(
                "draw",
                Command.titled("Draw")
                        .withParameters(
                                Parameter.of("size", ParameterType.INTEGER).required(),
                                Parameter.of("colour", ParameterType.STRING).withPattern("[a-f0-9]{3}"),
                                Parameter.of("alpha", ParameterType.NUMBER).withRange(0.0, 1.0)));
        tools.addCommand("free", Command.titled("Free").withAnyArguments());
        catalogs.setCatalog(tools);
    };

    private final Notes notes = new Notes();
    private final CommandLinks links = CommandLinks.of(notes, TOOLS);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cmd:note.open?name=tea&line=3",
                "CMD:note.open?tea&&3",
                "#cmd:note.open?line=%2B03&tea",
                "jar:file:/a.jar!/help.html?x=1#cmd:note%2Eopen?name=tea&line=3",
                "https://example.org/a.html#cmd._3Anote.open._3Fname._3Dtea._26line._3D3",
                "cmd:note.show?tea&3",
                "cmd:old:open?tea&3"
            })
    void everyFormOfALinkCallsTheMethod(String url) {
        assertThat(links.run(url)).isTrue();
        assertThat(notes.calls).containsExactly("tea", Optional.of(3));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "https://example.org/cmd:save",
                "a.html#top",
                "a.html#top#cmd:save",
                "command:save",
                "cmd._3Asave"
            })
    void anyOtherUrlIsLeftToTheCaller(String url) {
        assertThat(links.run(url)).isFalse();
        assertThatThrownBy(() -> links.parse(url)).hasMessageContaining("is not a command link");
    }

    @Test
    void aValueKeepsItsPlusAndItsStrayPercentSign() {
        links.run("cmd:note.open?name=50%+%C3%A9$1=#cmd:save");
        assertThat(notes.calls).containsExactly("50%+\u00e9$1=#cmd:save", Optional.empty());
    }

    @Test
    void eachValueArrivesAsItsJavaType() {
        links.run("cmd:git:types?9223372036854775807&.5&true&https://example.org/a&split_board");
        assertThat(notes.calls)
                .containsExactly(Long.MAX_VALUE, 0.5, true, URI.create("https://example.org/a"), View.SPLIT_BOARD);
    }

    @ParameterizedTest
    @CsvSource({
        "http://[::1]/{id}, http://[::1]/%7Bid%7D",
        "http://a/[b]|c#d#e, http://a/%5Bb%5D%7Cc#d%23e",
        "http://a/100%, http://a/100%25",
        "ab:#c, ab:%23c"
    })
    void aUrlThatOnlyBrowsersAcceptIsEncoded(String text, String uri) {
        assertThat(links.parse("cmd:git:types?1&1&true&" + text + "&list").values())
                .containsEntry("url", URI.create(uri));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        notAnnotated                    | unknown command 'notAnnotated'
        types                           | unknown command 'types'
        note.open                       | 'note.open' needs a value for 'name'
        note.open?a&three               | 'note.open' needs a whole number from -2147483648 to 2147483647 for 'line', not 'three'
        note.open?a&2147483648          | for 'line', not '2147483648'
        note.open?a&nmae=b              | 'note.open' has no parameter 'nmae'
        note.open?a&name=b              | 'note.open' is given its parameter 'name' twice
        note.open?a&1&2                 | 'note.open' has no parameter for its argument 3
        note.open?name=%FF              | the escapes in 'note.open?name=%FF' are not valid UTF-8
        git:types?1&1e999&true&ab:c&list | for 'zoom'
        git:types?1&1&yes&ab:c&list     | true or false for 'on'
        git:types?1&1&true&a.html&list  | an absolute URL for 'url'
        git:types?1&1&true&ab:c&LIST    | one of [list, split_board] for 'view'
        pick?blue                       | an id of pens for 'pen'
        draw?1&red                      | text that matches [a-f0-9]{3} for 'colour'
        draw?1&alpha=1.5                | a number from 0.0 to 1.0 for 'alpha'
        draw?1                          | 'draw' comes from a provider
        """)
    void anInvalidLinkCallsNothingAndSaysWhy(String link, String message) {
        assertThatThrownBy(() -> links.run("cmd:" + link))
                .isInstanceOf(CommandLinkException.class)
                .hasMessageContaining(message);
        assertThat(notes.calls).isEmpty();
    }

    @Test
    void anIdOfASetThatOnlyTheBuildKnowsIsAccepted() {
        CommandLinks.of(notes).run("cmd:pick?blue");
        assertThat(notes.calls).containsExactly("blue");
    }

    @Test
    void inheritedMethodsCountAndAnOverrideIsCalled() {
        Stream.of("inherited", "overridden", "repeated").forEach(name -> links.run("cmd:base." + name));
        assertThat(notes.calls).containsExactly("inherited", "override", "override");
    }

    @Test
    void anUncheckedExceptionPassesThroughAndACheckedOneIsTheCause() {
        assertThatThrownBy(() -> links.run("cmd:print")).isInstanceOf(UnsupportedOperationException.class);
        assertThatThrownBy(() -> links.run("cmd:save"))
                .isInstanceOf(CommandLinkException.class)
                .hasMessageContaining("'save'")
                .hasCauseInstanceOf(IOException.class);
    }

    @Test
    void parseGivesTypedValuesAndRunsNothing() {
        assertThat(links.parse("cmd:note.show?line=3&tea")).hasToString("note.open{name=tea, line=3}");
        assertThat(links.parse("cmd:draw?2&alpha=.5").values()).isEqualTo(Map.of("size", 2L, "alpha", 0.5));
        assertThat(links.parse("cmd:draw?9223372036854775808").values()).containsValue(BigInteger.TWO.pow(63));
        assertThat(links.parse("cmd:free?a&k=1&b")).hasToString("free{0=a, k=1, 1=b}");
        assertThat(notes.calls).isEmpty();
    }

    @Test
    void providersNeitherReplaceEachOthersCatalogsNorTouchTheSharedFactory() {
        CatalogProvider other = catalogs -> {
            catalogs.setCatalog(new Catalog());
            catalogs.getCatalog().addCommand("erase", Command.titled("Erase"));
        };
        CommandLinks both = CommandLinks.of(TOOLS, other);
        assertThat(Stream.of("cmd:free", "cmd:erase").map(both::parse))
                .extracting(CommandCall::name)
                .containsExactly("free", "erase");
        assertThat(CatalogFactory.getInstance().getCatalog()).isNull();
        assertThatThrownBy(() -> CommandLinks.of(TOOLS, TOOLS))
                .isInstanceOf(CommandLinkException.class)
                .hasMessage("the command 'draw' is declared twice");
    }

    static Stream<Arguments> wrongDeclarations() {
        enum Clash {
            A,
            a
        }
        return Stream.of(
                Arguments.of(
                        new Object() {
                            @LinkCommand("a")
                            public void list(List<String> names) {}
                        },
                        ".list has the parameter 'names' of the unsupported type java.util.List<java.lang.String>"),
                Arguments.of(
                        new Object() {
                            @LinkCommand("a")
                            public void maybe(Optional<?> any) {}
                        },
                        "unsupported type ?"),
                Arguments.of(
                        new Object() {
                            @LinkCommand("a")
                            public void clash(Clash value) {}
                        },
                        "names differ in lower case"),
                Arguments.of(
                        new Object() {
                            @LinkCommand("a b")
                            public void spaced() {}
                        },
                        ".spaced has the invalid id 'a b'"),
                Arguments.of(
                        new Object() {
                            @LinkCommand("a")
                            public void same(String b, @LinkParameter("b") String c) {}
                        },
                        "two parameters with the same name"),
                Arguments.of(
                        new Object() {
                            @LinkCommand("a")
                            public void file(@LinkParameter(type = ParameterType.FILE) int b) {}
                        },
                        "can't have the type FILE"),
                Arguments.of(
                        new Object() {
                            @LinkCommand("a")
                            public void id(@LinkParameter(type = ParameterType.ID) String b) {}
                        },
                        "needs both"),
                Arguments.of(
                        new Base() {
                            @LinkCommand(value = "a", replaces = "base.inherited")
                            public void again() {}
                        },
                        "the id 'base.inherited' is used twice, by "),
                Arguments.of("text", "java.lang.String has no method with @LinkCommand"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("wrongDeclarations")
    void aWrongDeclarationFailsAtOnce(Object handler, String message) {
        assertThatThrownBy(() -> CommandLinks.of(handler))
                .isInstanceOf(CommandLinkException.class)
                .hasMessageContaining(message);
    }
}

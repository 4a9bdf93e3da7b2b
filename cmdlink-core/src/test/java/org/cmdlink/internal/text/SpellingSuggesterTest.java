package org.cmdlink.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cmdlink.testing.RandomText;
import org.junit.jupiter.api.Test;

class SpellingSuggesterTest {
    @Test
    void suggestsANearNameButNotOneThatOnlySharesItsNamespace() {
        SpellingSuggester spelling = SpellingSuggester.of(List.of("org.example.views.Tasks", "org.example.views.Log"));

        assertThat(spelling.nearest("org.example.views.taks")).contains("org.example.views.Tasks");
        assertThat(spelling.nearest("org.example.views.Map")).isEmpty();
    }

    @Test
    void findsANameWheneverOneIsASingleEditAway() {
        RandomText generator = new RandomText();
        Supplier<String> word = () -> "x" + generator.join(6, "", () -> generator.any(List.of("a", "b", "c")));
        Set<String> names = Stream.generate(word).limit(60).collect(Collectors.toSet());
        SpellingSuggester spelling = SpellingSuggester.of(names);

        Stream.generate(word).limit(2000).forEach(wrong -> {
            Set<String> near = oneEditFrom(wrong).filter(names::contains).collect(Collectors.toSet());
            Optional<String> found = spelling.nearest(wrong, 1);
            assertThat(found.isPresent()).as(wrong).isEqualTo(!near.isEmpty());
            found.ifPresent(name -> assertThat(near).contains(name));
        });
    }

    private static Stream<String> oneEditFrom(String word) {
        return IntStream.rangeClosed(0, word.length()).boxed().flatMap(at -> {
            String head = word.substring(0, at);
            String tail = word.substring(at);
            String rest = tail.substring(Math.min(1, tail.length()));
            Stream<String> swapped = tail.length() < 2
                    ? Stream.empty()
                    : Stream.of(head + tail.charAt(1) + tail.charAt(0) + tail.substring(2));
            return Stream.concat(
                    swapped, Stream.of("", "a", "b", "c").flatMap(c -> Stream.of(head + c + tail, head + c + rest)));
        });
    }
}

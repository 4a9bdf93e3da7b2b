package org.cmdlink.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.chain.config.ConfigParser;
import org.apache.commons.chain.impl.CatalogBase;
import org.apache.commons.chain.impl.ChainBase;
import org.cmdlink.Problem;
import org.cmdlink.testing.Sandbox;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds look-up and the XML import to the real Commons Chain. */
class CatalogFactoryTest {
    @TempDir
    Path folder;

    @BeforeEach
    @AfterEach
    void clear() {
        CatalogFactory.clear();
        org.apache.commons.chain.CatalogFactory.clear();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "top",
                "sync",
                "git:sync",
                "git:top",
                ":top",
                "git:",
                "",
                ":",
                "none:top",
                "Git:sync",
                "git:sync:x",
                "::"
            })
    void looksNamesUpAsCommonsChainDoes(String name) {
        org.apache.commons.chain.CatalogFactory theirs = org.apache.commons.chain.CatalogFactory.getInstance();
        theirs.setCatalog(new CatalogBase(Map.of("top", new ChainBase())));
        theirs.addCatalog("git", new CatalogBase(Map.of("sync", new ChainBase())));
        CatalogFactory ours = CatalogFactory.getInstance();
        ours.setCatalog(catalogOf("top"));
        ours.addCatalog("git", catalogOf("sync"));

        assertThat(outcome(() -> ours.getCommand(name))).isEqualTo(outcome(() -> theirs.getCommand(name)));
    }

    @Test
    void importsTheNamesThatCommonsChainCanLookUp() throws Exception {
        Sandbox sandbox = new Sandbox(folder)
                .write("cmdlink.yaml", "imports: [chains.xml]")
                .write("chains.xml", """
                <anything>
                  <catalog><early name="a"/><command name="b" className="CHAIN"/></catalog>
                  <define name="early" className="CHAIN"/>
                  <catalog name="x">
                    <chain name="c"><command name="d" className="CHAIN"/><chain name="e"/></chain>
                    <group><command name="f" className="CHAIN"/></group>
                  </catalog>
                  <catalog name="x"><early name="g"/></catalog>
                </anything>
                """.replace("CHAIN", ChainBase.class.getName()));
        new ConfigParser().parse(sandbox.path("chains.xml").toUri().toURL());
        List<String> names = Stream.of("a", "b", "c", "d", "e", "f", "g")
                .flatMap(id -> Stream.of(id, "x:" + id))
                .toList();
        sandbox.write("a.md", names.stream().map(name -> "[=" + name + " any]_").collect(Collectors.joining("\n")));

        Set<Integer> broken =
                sandbox.verify().problems().stream().map(Problem::line).collect(Collectors.toSet());

        assertThat(names.stream().filter(name -> !broken.contains(names.indexOf(name) + 1)))
                .isNotEmpty()
                .containsExactlyElementsOf(names.stream()
                        .filter(name -> org.apache.commons.chain.CatalogFactory.getInstance()
                                        .getCommand(name)
                                != null)
                        .toList());
    }

    @Test
    void startsEmptyAndAgainAfterClear() {
        CatalogFactory.getInstance().addCatalog("git", new Catalog());
        CatalogFactory.clear();

        assertThat(CatalogFactory.getInstance().getNames()).isEmpty();
        assertThat(CatalogFactory.getInstance().getCatalog()).isNull();
    }

    @Test
    void eachContextClassLoaderHasItsOwnAndIsNotKeptAlive() throws InterruptedException {
        AtomicReference<WeakReference<ClassLoader>> loader = new AtomicReference<>();
        Thread application = new Thread(() -> {
            Thread.currentThread().setContextClassLoader(new URLClassLoader(new URL[0]));
            loader.set(new WeakReference<>(Thread.currentThread().getContextClassLoader()));
            CatalogFactory.getInstance().setCatalog(catalogOf("theirs"));
            Thread.currentThread().setContextClassLoader(null);
        });
        application.start();
        application.join();

        assertThat(CatalogFactory.getInstance().getCommand("theirs")).isNull();
        for (int i = 0; i < 20 && loader.get().get() != null; i++) {
            System.gc();
        }
        assertThat(loader.get().get()).isNull();
    }

    @Test
    void losesNothingAcrossThreads() {
        CatalogFactory factory = CatalogFactory.getInstance();
        factory.setCatalog(new Catalog());

        IntStream.range(0, 5000).parallel().forEach(i -> {
            factory.getCatalog().addCommand("c" + i, Command.titled("C"));
            factory.addCatalog("n" + i, new Catalog());
        });

        assertThat(factory.getNames()).hasSize(5000);
        assertThat(factory.getCatalog().getNames()).hasSize(5000);
    }

    private static Catalog catalogOf(String id) {
        Catalog catalog = new Catalog();
        catalog.addCommand(id, Command.titled(id));
        return catalog;
    }

    private static String outcome(Supplier<Object> lookUp) {
        try {
            return lookUp.get() == null ? "nothing" : "found";
        } catch (IllegalArgumentException e) {
            return "refused";
        }
    }
}

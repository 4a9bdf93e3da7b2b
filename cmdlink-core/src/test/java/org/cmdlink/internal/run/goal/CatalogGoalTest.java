package org.cmdlink.internal.run.goal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.cmdlink.Result;
import org.cmdlink.internal.text.HtmlText;
import org.cmdlink.testing.Sandbox;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CatalogGoalTest {
    @TempDir
    Path folder;

    @Test
    void listsTheDeclaredCommandsAndOnlyTheBuiltInOnesThatAreUsed() throws IOException {
        Sandbox sandbox = new Sandbox(folder)
                .write("cmdlink.yaml", "commands: {mine: {title: '<b>Mine</b>'}}")
                .write("a.md", "[=mine]_ [=broken]_\n[x](command:vscode.open)");

        Document page = Jsoup.parse(sandbox.cmdlink(sandbox.settings()).catalog());

        assertThat(page.select("summary").eachText()).containsExactly("mine <b>Mine</b> 1 use", "vscode.open 1 use");
        assertThat(page.getElementById("vscode.open").text()).contains("Declared in builtin:vscode", "a.md:2:1");
        assertThat(page.select("[src], link")).isEmpty();
    }

    @Test
    void everySampleLinkIsValid() throws IOException {
        Sandbox sandbox = Sandbox.withApp(folder);
        Document page = Jsoup.parse(sandbox.cmdlink(sandbox.settings()).catalog());
        Map<String, String> files = Map.of("bracket", "md", "cmd macro", "adoc", "cheat sheet", "xml");
        List<String> forms = new ArrayList<>();
        Stream.of("git:clone", "app.show", "app.set")
                .flatMap(name -> page.getElementById(name).select(".paste tr").stream())
                .filter(row -> !Set.of("html", "js").contains(row.child(0).text()))
                .forEach(row -> {
                    String form = row.child(0).text();
                    String link = row.child(1).text();
                    sandbox.write(
                            "pasted/" + forms.size() + "." + files.getOrDefault(form, "html"),
                            files.containsKey(form) ? link : "<a href=\"" + HtmlText.escapeAttribute(link) + "\">");
                    forms.add(form);
                });

        Result result = sandbox.verify();

        assertThat(forms)
                .contains(
                        "bracket",
                        "scheme",
                        "cmd",
                        "vscode",
                        "didact",
                        "eclipse-help",
                        "eclipse-intro",
                        "cheat sheet",
                        "orion");
        assertThat(result.problems()).isEmpty();
        assertThat(result.links()).hasSameSizeAs(forms);
    }
}

package org.cmdlink.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.cmdlink.internal.catalog.CodeSearch;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.catalog.CommandName;
import org.cmdlink.internal.catalog.CommandSpec;
import org.cmdlink.internal.catalog.Declarations;
import org.cmdlink.internal.catalog.Namespace;
import org.cmdlink.internal.catalog.Origin;
import org.cmdlink.internal.catalog.Signature;
import org.cmdlink.internal.link.Mistake;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnknownNameCheckTest {
    private static final boolean OPEN = false;
    private static final boolean CLOSED = true;

    private final Declarations declarations = new Declarations();

    @BeforeEach
    void declareCommandsAndASet() {
        declare("app.save");
        declare("com.acme.db.open");
        declarations.addIds("views", List.of("app.outline"));
    }

    @Test
    void anUnknownCommandIsAnErrorOnlyInAClosedCatalog() {
        assertThat(command("app.svae", CLOSED)).isEqualTo("unknown-command app.save");
        assertThat(command("app.svae", OPEN)).isEqualTo("unverified app.save");
    }

    @Test
    void anExternalNameIsAccepted() {
        declarations.addExternal("git.*");

        assertThat(command("git.sync", CLOSED)).isEqualTo("valid");
    }

    @Test
    void anIdOfAnotherKindIsAlwaysAnError() {
        assertThat(command("app.outline", OPEN)).isEqualTo("unknown-command");
        assertThat(describe(check(OPEN).checkId("views", "app.save"))).isEqualTo("unknown-id");
    }

    @ParameterizedTest
    @CsvSource({
        "ALL, app.print.now, unknown-command",
        "LAST_SEGMENT, app.print, unknown-command",
        "LAST_SEGMENT, app.print.now, unverified",
        "SHARED, app.print, unverified",
        "SHARED, app.svae, unknown-command app.save"
    })
    void theOwnerOfANamespaceMakesAnUnknownIdAnError(Namespace.Ownership ownership, String id, String verdict) {
        declarations.add(new Namespace("app.", "the app", ownership));

        assertThat(command(id, OPEN)).isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource({
        "REGISTERED, valid",
        "LIKELY, unverified",
        "POSSIBLE, unknown-command",
        "USED, unverified",
        "NONE, unknown-command"
    })
    void sourceCodeCanExcuseAnIdThatAClosedCatalogLacks(CodeSearch.Evidence evidence, String verdict) {
        declarations.services().codeSearches().add(new CodeSearch() {
            @Override
            public Finding find(String id) {
                return new Finding(evidence, "", "");
            }

            @Override
            public Optional<Namespace> namespaceOf(String id) {
                return Optional.empty();
            }
        });

        assertThat(command("app.print", CLOSED)).isEqualTo(verdict);
    }

    @Test
    void aMisspeltCatalogIsReportedInsteadOfItsCommand() {
        declare("git:sync");

        assertThat(command("gti:sync", CLOSED)).isEqualTo("unknown-catalog git");
        assertThat(command("git:push", OPEN)).isEqualTo("unknown-command");
    }

    @Test
    void anIdOfAnotherComponentIsNotSuggested() {
        assertThat(command("com.acme.db.opne", OPEN)).isEqualTo("unverified com.acme.db.open");
        assertThat(command("com.acme.dx.open", OPEN)).isEqualTo("unverified");
    }

    private void declare(String name) {
        declarations.add(CommandSpec.of(
                CommandName.parse(name).orElseThrow(), null, null, Signature.ANY, new Origin("test", null, false)));
    }

    private UnknownNameCheck check(boolean closed) {
        return new UnknownNameCheck(new CommandIndex(declarations, closed, builtIn -> new Declarations()));
    }

    private String command(String name, boolean closed) {
        return describe(check(closed).checkCommand(CommandName.parse(name).orElseThrow(), false));
    }

    private static String describe(Optional<Mistake> result) {
        return result.map(mistake ->
                        mistake.rule().id() + (mistake.suggestion() == null ? "" : " " + mistake.suggestion()))
                .orElse("valid");
    }
}

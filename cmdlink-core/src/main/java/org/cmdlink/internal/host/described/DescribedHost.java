package org.cmdlink.internal.host.described;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.catalog.PatternForm;
import org.cmdlink.internal.host.Host;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.syntax.LinkSyntax;
import org.cmdlink.internal.targets.Target;

/** The host for an application whose links are URLs or macros that the catalog describes. */
public final class DescribedHost implements Host {
    @Override
    public List<LinkSyntax> syntaxes() {
        return List.of(new AddressSyntax(List.of()), new PatternSyntax());
    }

    @Override
    public Optional<Markup> additionalMarkupOf(Path file, CommandIndex index) {
        List<PatternForm> all = index.facts(PatternForm.class);
        List<PatternForm> forms = all.isEmpty()
                ? all
                : all.stream().filter(form -> form.files().contains(file)).toList();
        return forms.isEmpty() ? Optional.empty() : Optional.of(new PatternMarkup(forms));
    }

    @Override
    public List<Target> targets() {
        return List.of(new AddressTarget(List.of()));
    }
}

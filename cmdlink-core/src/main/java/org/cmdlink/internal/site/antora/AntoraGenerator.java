package org.cmdlink.internal.site.antora;

import java.nio.file.Path;
import java.util.Optional;
import org.cmdlink.internal.format.YamlReader;
import org.cmdlink.internal.site.Site;
import org.cmdlink.internal.site.SiteFiles;
import org.cmdlink.internal.site.SiteGenerator;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Source;

/** Antora, whose {@code antora.yml} marks the folder of a component. */
public final class AntoraGenerator implements SiteGenerator {

    @Override
    public String name() {
        return "antora";
    }

    @Override
    public Optional<Path> configurationShownBy(Path file, String name) {
        return Optional.of(file).filter(unused -> name.equals(Component.DESCRIPTOR) || isPlaybook(name));
    }

    @Override
    public Optional<Site> open(Path configuration, SiteFiles files, boolean named) {
        Source source = files.reader().read(configuration);
        if (!named && isPlaybook(PathText.name(configuration))) {
            // It is no site of its own, but its mistakes must be named, as the components do without a broken one.
            YamlReader.parse(source);
            return Optional.empty();
        }
        return Optional.of(new AntoraSite(Component.of(source), files));
    }

    private static boolean isPlaybook(String name) {
        return name.startsWith("antora-playbook") && name.endsWith(".yml");
    }
}

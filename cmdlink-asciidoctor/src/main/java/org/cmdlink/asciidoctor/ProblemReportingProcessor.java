package org.cmdlink.asciidoctor;

import org.asciidoctor.ast.Document;
import org.asciidoctor.extension.Treeprocessor;
import org.cmdlink.CmdlinkException;

/** Reports a document's link problems after parsing, when it is certain which lines belong to the document. */
final class ProblemReportingProcessor extends Treeprocessor {
    @Override
    public Document process(Document document) {
        try {
            LinkPreprocessor.interceptorOf(document).ifPresent(interceptor -> interceptor.finish(this));
        } catch (CmdlinkException e) {
            ProblemLog.report(e, this);
        }
        return document;
    }
}

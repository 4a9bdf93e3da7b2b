# frozen_string_literal: true

# Shows cmdlink each line that Asciidoctor's reader hands to its parser, and lets it change the links in that line.
# The reader still decides every conditional and opens every include itself. AsciidoctorJ has no hook for this.
module Cmdlink
  # Starts once all other preprocessors have run, since one of them may bring a new reader.
  def self.attach(document, java_tap)
    document.instance_variable_set :@cmdlink, java_tap
    start = ->(_, reader) { reader.extend(Swapping).cmdlink_start DocumentLines.new(java_tap) }
    document.extensions.preprocessors << Struct.new(:process_method).new(start)
  end

  # Knows a document's lines by their identity, so that each is shown once, however often it is put back.
  class DocumentLines
    def initialize(java_tap)
      @tap = java_tap
      @numbers = {}.compare_by_identity
      @results = {}.compare_by_identity
    end

    # The reader keeps a file's lines last first.
    def opened(lines, file, dir, lineno, options = {})
      texts = options.to_h { |key, value| [key.to_s, value.to_s] }
      first = @tap.open file&.to_s, dir.to_s, lineno, lines.reverse, texts
      lines.reverse_each.with_index { |line, index| @numbers[line] = first + index }
    end

    def replaced(directive, line)
      @numbers[line] = @tap.replace @numbers[directive], line if @numbers.key? directive
    end

    def settle(line)
      @results[line] = line
    end

    # Gives what a line becomes, or nil if it goes.
    def swap(line, reader)
      @results.fetch line do
        changed = @tap.take(number(line, reader)) { ahead reader }
        result = changed ? changed.first : line
        settle result if result
        @results[line] = result
      end
    end

    private

    def number(line, reader)
      opened [line], reader.file, reader.dir, reader.lineno unless @numbers.key? line
      @numbers[line]
    end

    def ahead(reader)
      reader.cmdlink_files.map do |lines|
        lines.reverse.reject { |line| @results.key? line }.map { |line| number(line, reader).to_java :int }
      end
    end
  end

  # Asciidoctor makes a reader of its own for an include at the start of a table cell.
  CellLines = Struct.new :java_tap do
    def opened(*); end

    def replaced(*); end

    def settle(line)
      results[line] = line
    end

    def swap(line, reader)
      results.fetch line do
        changed = java_tap.take_in_cell line if reader.include_depth.positive?
        results[line] = changed ? changed.first&.tap { |result| settle result } : line
      end
    end

    def results
      @results ||= {}.compare_by_identity
    end
  end

  # What one reader gets.
  module Swapping
    def cmdlink_start(lines)
      @cmdlink = lines
      [*@include_stack, [@lines, @file, @dir, @path, @lineno]].each do |held, file, dir, _, lineno|
        lines.opened held.map!(&:dup), file, dir, lineno
      end
      self
    end

    # The lines after the next one, in each open file from the innermost out.
    def cmdlink_files
      [@lines[0...-1], *@include_stack.to_a.reverse.map(&:first)]
    end

    def peek_line(direct = false) # rubocop:disable Style/OptionalBooleanParameter
      line = super
      return line if direct || line.nil?

      swapped = @cmdlink.swap @lines[-1], self
      return shift && peek_line unless swapped

      @lines[-1] = swapped
      @unescape_next_line ? swapped[1..] : swapped
    end

    def read_line
      peek_line unless @lines.empty?
      super
    end

    def shift
      @unescape_next_line ? @cmdlink.settle(super) : super
    end

    def replace_next_line(line)
      @cmdlink.replaced @lines[-1], line
      super
    end

    def push_include(data, file = nil, path = nil, lineno = 1, attributes = {})
      depth = include_depth
      super
      return self if include_depth == depth

      # With a level offset, two lines of Asciidoctor's own stand on either side of the file's.
      added = attributes.key?('leveloffset') ? 2 : 0
      @cmdlink.opened @lines.map!(&:dup)[added..-1 - added], @file, @dir, @lineno + added, attributes
      self
    end
  end

  # Notices the readers that are made for a document's cells.
  module CellReaders
    def initialize(document, *)
      super
      document = document.parent_document while document.parent_document
      java_tap = document.instance_variable_get :@cmdlink
      extend(Swapping).cmdlink_start CellLines.new(java_tap) if java_tap && document.reader.is_a?(Swapping)
    end
  end

  Asciidoctor::PreprocessorReader.prepend CellReaders
end

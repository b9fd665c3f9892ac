// GraphML, as its primer and specification define it. Expat has no means to open a file or a
// connection, and entities are refused at their declaration.
#include <expat.h>
#include <utf8.h>

#include "readers/builder.hpp"
#include "readers/format.hpp"
#include "readers/scanner.hpp"

namespace ped::input {
namespace {

std::optional<std::string_view> attribute(const char** attributes, std::string_view name) {
  for (; *attributes != nullptr; attributes += 2) {
    if (name == attributes[0]) return attributes[1];
  }
  return std::nullopt;
}

/// Whether a tag refers to an entity that XML does not define itself.
bool has_custom_entity(std::string_view tag) {
  for (std::size_t i = tag.find('&'); i != absent; i = tag.find('&', i + 1)) {
    const auto starts = [&](std::string_view known) { return tag.substr(i).starts_with(known); };
    if (!any_of(split("&# &amp; &lt; &gt; &quot; &apos;", ' '), starts)) return true;
  }
  return false;
}

class GraphmlReader {
 public:
  explicit GraphmlReader(Source& source) : source_(source), text_(source.lines.whole()) {
    // A declaration must come first, and may name an encoding that has since been converted.
    const std::string_view skipped = text_.substr(0, text_.find_first_not_of(" \t\n"));
    skipped_lines_ = std::count(skipped.begin(), skipped.end(), '\n');
    text_.remove_prefix(skipped.size());
    parser_.reset(
        XML_ParserCreate(utf8::is_valid(text_.begin(), text_.end()) ? "UTF-8" : "ISO-8859-1"));
    if (!parser_) throw std::bad_alloc();
    XML_SetUserData(parser_.get(), this);
    XML_SetElementHandler(parser_.get(), call<&GraphmlReader::start>, call<&GraphmlReader::end>);
    if (source.wants_weights())
      XML_SetCharacterDataHandler(parser_.get(), call<&GraphmlReader::characters>);
    XML_SetEntityDeclHandler(parser_.get(), call<&GraphmlReader::refuse_declaration>);
    XML_SetSkippedEntityHandler(parser_.get(), call<&GraphmlReader::refuse_reference>);
  }

  void read() {
    // Expat parses an unfinished tag again with each piece, so pieces grow while it makes no
    // headway.
    constexpr std::size_t usual_piece = 1 << 20;
    constexpr std::size_t largest_piece = 1 << 28;
    std::size_t piece = usual_piece;
    for (std::size_t done = 0; done == 0 || done < text_.size();) {
      const std::string_view part = text_.substr(done, piece);
      done += std::max<std::size_t>(part.size(), 1);
      const std::size_t events = events_;
      const bool sound = XML_Parse(parser_.get(), part.data(), static_cast<int>(part.size()),
                                   done >= text_.size() ? 1 : 0) == XML_STATUS_OK;
      if (error_) std::rethrow_exception(error_);
      if (!sound) {
        source_.fail(line(), fmt::format("the XML is truncated or damaged: {}",
                                         XML_ErrorString(XML_GetErrorCode(parser_.get()))));
      }
      piece = events == events_ ? std::min(2 * piece, largest_piece) : usual_piece;
    }
  }

 private:
  enum class Element { root, key, key_default, graph, node, edge, weight, other };

  /// Calls a member for Expat, through which no exception may pass.
  template <auto member, class... Arguments>
  static void call(void* data, Arguments... arguments) {
    auto& self = *static_cast<GraphmlReader*>(data);
    if (self.error_) return;
    try {
      ++self.events_;
      self.source_.lines.set_line_number(self.line());
      (self.*member)(arguments...);
    } catch (...) {
      self.error_ = std::current_exception();
      XML_StopParser(self.parser_.get(), XML_FALSE);
    }
  }

  [[nodiscard]] long line() const {
    return skipped_lines_ + static_cast<long>(XML_GetCurrentLineNumber(parser_.get()));
  }

  void refuse_declaration(const char* name, int, const char*, int, const char*, const char*,
                          const char*, const char*) {
    refuse_reference(name, 0);
  }

  void refuse_reference(const char* name, int) {
    source_.fail("the entity " + in_quotes(name) + " is not expanded; write its text in its place");
  }

  void start(const char* full_name, const char** attributes) {
    std::string_view name = full_name;
    name.remove_prefix(name.rfind(':') + 1);
    const bool is_foreign = enter_namespace(full_name, attributes) && name != "include";
    if (open_.empty() && name != "graphml") {
      const std::string title = name == "gexf"    ? "GEXF"
                                : name == "graph" ? "XGMML"
                                : name == "gxl"   ? "GXL"
                                                  : "XML with the root " + in_quotes(name);
      refuse_format(source_, line(), title);
    }
    check_depth(source_, open_.size() + 1);
    open_.push_back(open_.empty() ? Element::root
                    : is_foreign  ? Element::other
                                  : enter(name, attributes));
  }

  /// Whether the element's namespace is neither GraphML's nor that of the root. Expat could tell,
  /// but would refuse the many files that leave a prefix undeclared.
  bool enter_namespace(std::string_view name, const char** attributes) {
    const auto close = [&] { return !bindings_.empty() && bindings_.back().first >= open_.size(); };
    for (; close(); bindings_.pop_back()) bindings_.back().second->pop_back();
    for (; *attributes != nullptr; attributes += 2) {
      if (!std::string_view(attributes[0]).starts_with("xmlns")) continue;
      bindings_.emplace_back(open_.size(), &namespaces_[attributes[0]])
          .second->emplace_back(attributes[1]);
    }
    const std::size_t colon = name.find(':');
    const auto& bound =
        namespaces_[colon == absent ? "xmlns" : "xmlns:" + std::string(name.substr(0, colon))];
    if (open_.empty() && !bound.empty()) own_namespace_ = bound.back();
    return !bound.empty() && !bound.back().empty() && bound.back() != own_namespace_ &&
           !bound.back().starts_with("http://graphml.graphdrawing.org/xmlns");
  }

  Element enter(std::string_view name, const char** attributes) {
    const Element parent = open_.back();
    if (parent == Element::key) return name == "default" ? Element::key_default : Element::other;
    if (parent == Element::other || parent == Element::weight || parent == Element::key_default)
      return Element::other;
    if (name == "hyperedge") source_.fail("a hypergraph is not read");
    if (name == "include" || name == "locator")
      source_.fail("a reference to another file is not followed");
    if (name == "key" && parent == Element::root) return enter_key(attributes);
    if (name == "data" && parent == Element::edge &&
        weight_keys_.find(attribute(attributes, "key").value_or(""))) {
      edges_.back().weight.clear();
      return Element::weight;
    }
    if (name == "graph") {
      if (!builder_) builder_ = std::make_unique<Builder>(source_);
      directed_ = attribute(attributes, "edgedefault") == "directed";
      return Element::graph;
    }
    if (name != "node" && name != "edge") return Element::other;
    if (parent != Element::graph) source_.fail("a {} stands outside a graph", name);
    if (name == "node") return builder_->declare(required(attributes, "id")), Element::node;
    const int u = builder_->vertex(required(attributes, "source"));
    edges_.push_back({u, builder_->vertex(required(attributes, "target")), default_weight_});
    const auto directed = attribute(attributes, "directed");
    if (directed ? directed == "true" : directed_) builder_->set_direction(Direction::stated);
    return Element::edge;
  }

  Element enter_key(const char** attributes) {
    const std::string_view domain = attribute(attributes, "for").value_or("all");
    const std::string_view id = attribute(attributes, "id").value_or("");
    if (!source_.wants_weights() || (domain != "edge" && domain != "all") ||
        attribute(attributes, "attr.name").value_or(id) != source_.options().weight_column) {
      return Element::other;
    }
    weight_keys_.add(id);
    return Element::key;
  }

  std::string_view required(const char** attributes, std::string_view name) {
    // Where a document names a DTD, Expat drops unknown entities from attributes in silence.
    if (has_custom_entity(text_.substr(XML_GetCurrentByteIndex(parser_.get()),
                                       XML_GetCurrentByteCount(parser_.get())))) {
      source_.fail("an entity is not expanded; write its text in its place");
    }
    const auto value = attribute(attributes, name);
    if (!value) source_.fail("the element has no {}", name);
    return *value;
  }

  void characters(const char* text, int length) {
    if (open_.back() != Element::weight && open_.back() != Element::key_default) return;
    std::string& weight = open_.back() == Element::weight ? edges_.back().weight : default_weight_;
    for (const char c : std::string_view(text, length)) weight += c == '\n' ? ' ' : c;
  }

  void end(const char*) {
    const Element closed = open_.back();
    open_.pop_back();
    if (closed == Element::edge) {
      builder_->add_edge(edges_.back().u, edges_.back().v, trim(edges_.back().weight));
      edges_.pop_back();
    }
    // A graph within a node or an edge is part of the one around it.
    if (closed != Element::graph || open_.size() > 1) return;
    builder_->require_declared();
    source_.emit(std::exchange(builder_, nullptr)->finish());
  }

  struct OpenEdge {
    int u;
    int v;
    std::string weight;
  };

  Source& source_;
  std::string_view text_;
  long skipped_lines_ = 0;
  std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> parser_{nullptr, XML_ParserFree};
  std::exception_ptr error_;
  std::size_t events_ = 0;
  std::vector<Element> open_;
  std::map<std::string, std::vector<std::string>>
      namespaces_;  ///< by attribute, the innermost last
  std::vector<std::pair<std::size_t, std::vector<std::string>*>> bindings_;  ///< with their depths
  std::string own_namespace_;
  std::vector<OpenEdge> edges_;
  std::unique_ptr<Builder> builder_;
  bool directed_ = false;
  Labels weight_keys_;  ///< NetworkX has one for each type of number
  std::string default_weight_;
};

/// Any XML, so that the others are refused by their names.
Fit fit_graphml(Source& source) {
  const std::string_view line = source.opening(0).text;
  const auto starts = [&](std::string_view start) { return line.starts_with(start); };
  const bool known = any_of(split("<?xml,<!,<graphml,<gexf,<gxl,<graph ,<html,<svg", ','), starts);
  return known || (starts("<") && line.find("xmlns") < line.find('>')) ? Fit::certain : Fit::none;
}

void read_graphml(Source& source) { GraphmlReader(source).read(); }

}  // namespace

const InputFormat graphml_format = {"graphml",        "GraphML",   ".graphml .xml",
                                    Weights::by_name, fit_graphml, read_graphml};

}  // namespace ped::input

#include "Testing/Core/Reservoir/ReservoirFixture.h"

namespace outcrop::testing
{

using namespace reservoir;

/// Writes ROFF, with no code in common with the reader.
class RoffWriter
{
public:
  enum Form
  {
    Ascii,
    LittleEndian,
    BigEndian
  };

  /// 2 x 1 x 2 cubes of side 10 from a depth of 100. Those at the second I are 3 deeper.
  static std::string faultedCubes(Form form)
  {
    RoffWriter file(form);
    file.say({ form == Ascii ? "roff-asc" : "roff-bin", "#ROFF file#", "tag", "filedata" });
    file.key("int", "byteswaptest", 1);
    file.tag("dimensions");
    file.key("int", "nX", 2).key("int", "nY", 1).key("int", "nZ", 2);
    file.tag("translate");
    file.key("float", "xoffset", 500).key("float", "yoffset", 0).key("float", "zoffset", -100);
    file.tag("scale");
    file.key("float", "xscale", 1).key("float", "yscale", 1).key("float", "zscale", -1);
    Values lines;
    Values splits;
    Values heights;
    for (int pillar = 0; pillar < 6; ++pillar)
    {
      const int i = pillar / 2;
      lines.insert(
        lines.end(), { 10.0 * i, pillar % 2 * 10.0, -30, 10.0 * i, pillar % 2 * 10.0, 0 });
      for (const double z : { -20, -10, 0 })
      {
        const Values own = i == 1 ? Values{ z, z - 3, z, z - 3 } : Values{ z - 1.5 * i };
        splits.push_back(static_cast<double>(own.size()));
        heights.insert(heights.end(), own.begin(), own.end());
      }
    }
    file.tag("cornerLines").array("float", "data", lines);
    file.tag("zvalues").array("byte", "splitEnz", splits).array("float", "data", heights);
    file.tag("active").array("bool", "data", { 0, 1, 1, 1 });
    file.tag("parameter").say({ "char", "name", form == Ascii ? "\"Net pay\"" : "Net pay" });
    file.array("float", "data", { 1, 2, -999, 4 });
    file.tag("parameter").say({ "char", "name", "FIPNUM" }).array("byte", "data", { 1, 0, 255, 4 });
    file.tag("subgrids").array("int", "nLayers", { 1, 1 }).tag("eof").say({ "endtag" });
    return file.bytes_;
  }

private:
  explicit RoffWriter(Form form)
    : form_(form)
  {
  }

  RoffWriter& say(const std::vector<std::string>& words)
  {
    for (const std::string& word : words)
    {
      bytes_ += word + (form_ == Ascii ? '\n' : '\0');
    }
    return *this;
  }
  RoffWriter& tag(const std::string& name) { return say({ "endtag", "tag", name }); }
  RoffWriter& key(const std::string& type, const std::string& name, double value)
  {
    return say({ type, name }).number(type, value);
  }
  RoffWriter& array(const std::string& type, const std::string& name, const Values& values)
  {
    say({ "array", type, name }).number("int", static_cast<double>(values.size()));
    std::for_each(values.begin(), values.end(), [&](double value) { number(type, value); });
    return *this;
  }
  RoffWriter& number(const std::string& type, double value)
  {
    if (form_ == Ascii)
    {
      return say({ std::to_string(static_cast<int>(value)) });
    }
    std::string own = type == "float" ? bigEndianBytes(static_cast<float>(value))
                                      : bigEndianBytes(static_cast<std::int32_t>(value));
    own.erase(0, type[0] == 'b' ? 3 : 0);
    bytes_ += form_ == BigEndian ? own : std::string(own.rbegin(), own.rend());
    return *this;
  }

  Form form_;
  std::string bytes_;
};

using RoffTest = ReservoirTest;

TEST_F(RoffTest, AllFormsGiveTheCellsInEclipsesOrder)
{
  for (const auto form : { RoffWriter::Ascii, RoffWriter::LittleEndian, RoffWriter::BigEndian })
  {
    const Opened opened(write("grid", RoffWriter::faultedCubes(form)));
    EXPECT_EQ(opened["K"], (Values{ 1, 1, 2 }));
    EXPECT_EQ(opened["Net pay"], (Values{ 2, 4, -1 }));
    EXPECT_EQ(opened["FIPNUM"], (Values{ 0, 4, -1 }));
    EXPECT_EQ(opened["SUBGRID"], (Values{ 1, 1, 2 }));
    EXPECT_EQ(opened.bounds(0, 1), (Values{ 500, 0, -110, 510, 10, -100 }));
    EXPECT_EQ(opened.bounds(2, 1), (Values{ 510, 0, -123, 520, 10, -113 }));
  }
}

TEST_F(RoffTest, CutOrDamagedFilesAreRefusedOrRead)
{
  for (const auto form : { RoffWriter::Ascii, RoffWriter::LittleEndian })
  {
    const std::string bytes = RoffWriter::faultedCubes(form);
    for (std::size_t size = 0; size < bytes.rfind("eof") + 3; size += 3)
    {
      EXPECT_TRUE(says(refusal("a.roff", bytes.substr(0, size)), "a.roff")) << size;
    }
    expectSafe("a.roff", bytes);
  }
}

} // namespace outcrop::testing

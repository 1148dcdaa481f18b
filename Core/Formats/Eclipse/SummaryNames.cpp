#include "Core/Formats/Eclipse/SummaryNames.h"

#include "Core/Common/Error.h"

#include <algorithm>
#include <array>

namespace outcrop::reservoir::eclipse
{
namespace
{

std::string withCommas(std::int64_t i, std::int64_t j, std::int64_t k)
{
  return std::to_string(i) + "," + std::to_string(j) + "," + std::to_string(k);
}

/// RGFT, ROFRL, RNLFT and the like, but not the friction RORFR.
bool isFlowBetweenRegions(std::string_view keyword)
{
  const auto isFlowAt = [&](std::size_t place)
  {
    return keyword.size() > place + 1 && keyword[place] == 'F' &&
      (keyword[place + 1] == 'R' || keyword[place + 1] == 'T');
  };
  return keyword != "RORFR" && (isFlowAt(2) || isFlowAt(3));
}

class SummaryNamer
{
public:
  explicit SummaryNamer(const RecordFile& file)
    : file_(file)
    , keywords_(file.words(requireInSpecification(file, "KEYWORDS")))
    , size_(file.load<std::int32_t>(requireInSpecification(file, "DIMENS"), 1, 2))
    , owners_(texts(file.find("NAMES") ? "NAMES" : "WGNAMES"))
    , grids_(texts("LGRS"))
    , numbers_(numbers("NUMS"))
    , local_{ numbers("NUMLX"), numbers("NUMLY"), numbers("NUMLZ") }
  {
  }

  std::size_t size() const { return keywords_.size(); }

  std::string nameOf(std::size_t vector) const
  {
    const std::string& keyword = keywords_[vector];
    const std::string& owner = owners_[vector];
    const std::int64_t number = numbers_[vector];
    const bool isOwned = !owner.empty() && owner != ":+:+:+:+";
    const auto ofOwner = [&](const std::string& more)
    { return isOwned ? keyword + ":" + owner + more : ""; };
    const auto cell = [&]
    {
      const std::int64_t row = std::max(size_[0], 1);
      const std::int64_t layer = row * std::max(size_[1], 1);
      return withCommas(
        (number - 1) % row + 1, (number - 1) % layer / row + 1, (number - 1) / layer + 1);
    };
    switch (keyword.empty() ? ' ' : keyword[0])
    {
      case 'W':
      case 'G':
        return ofOwner("");
      case 'A':
        return number > 0 ? keyword + ":" + std::to_string(number) : "";
      case 'B':
        return number > 0 ? keyword + ":" + cell() : "";
      case 'C':
        return number > 0 ? ofOwner(":" + cell()) : "";
      case 'R':
        return number <= 0 ? ""
                           : keyword + ":" +
            (isFlowBetweenRegions(keyword)
                ? std::to_string(number % 32768) + "-" + std::to_string(number / 32768 - 10)
                : std::to_string(number));
      case 'S':
        return keyword == "STEPTYPE" || keyword == "SEPARATE" || keyword == "SUMTHIN"
          ? keyword
          : (number > 0 ? ofOwner(":" + std::to_string(number)) : "");
      case 'L':
        return grids_[vector].empty() ? keyword : inLocalGrid(vector);
      default:
        return keyword;
    }
  }

private:
  std::string inLocalGrid(std::size_t vector) const
  {
    const std::string& keyword = keywords_[vector];
    const char kind = keyword.size() > 1 ? keyword[1] : ' ';
    return keyword + ":" + grids_[vector] + (kind == 'B' ? "" : ":" + owners_[vector]) +
      (kind == 'W' ? ""
                   : ":" + withCommas(local_[0][vector], local_[1][vector], local_[2][vector]));
  }

  std::vector<std::string> texts(const char* name) const
  {
    const Record* record = file_.find(name);
    std::vector<std::string> all = record ? file_.words(*record) : std::vector<std::string>(size());
    if (record && all.size() < size())
    {
      throw Error(file_.place(*record) + " has fewer entries than KEYWORDS. The file is damaged.");
    }
    return all;
  }

  Buffer<std::int32_t> numbers(const char* name) const
  {
    const Record* record = file_.find(name);
    return record ? file_.load<std::int32_t>(*record, 0, size()) : Buffer<std::int32_t>(size(), 0);
  }

  const RecordFile& file_;
  std::vector<std::string> keywords_;
  Buffer<std::int32_t> size_;
  std::vector<std::string> owners_;
  std::vector<std::string> grids_;
  Buffer<std::int32_t> numbers_;
  std::array<Buffer<std::int32_t>, 3> local_;
};

} // namespace

const Record& requireInSpecification(const RecordFile& file, const char* name)
{
  const Record* record = file.find(name);
  if (!record)
  {
    throw Error(
      file.path() + ": there is no " + name + ", so this is no SMSPEC file, or it is cut short.");
  }
  return *record;
}

std::vector<std::string> summaryNames(const RecordFile& file)
{
  const SummaryNamer namer(file);
  std::vector<std::string> names(namer.size());
  for (std::size_t vector = 0; vector < names.size(); ++vector)
  {
    names[vector] = namer.nameOf(vector);
  }
  return names;
}

} // namespace outcrop::reservoir::eclipse

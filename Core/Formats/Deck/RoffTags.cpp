// A file is a list of "tag NAME", keys, "endtag". A key is "TYPE NAME VALUE" or "array TYPE NAME
// COUNT VALUES". In binary files a zero ends each word, and numbers are in the writer's byte order.

#include "Core/Formats/Deck/RoffTags.h"

#include "Core/Common/Error.h"
#include "Core/Common/Text.h"
#include "Core/Formats/Deck/DeckNumbers.h"

#include <array>
#include <cmath>
#include <cstring>

namespace outcrop::reservoir::deck
{
namespace
{

class RoffScanner
{
public:
  RoffScanner(const std::string& path, Progress progress)
    : source_(std::make_shared<TextSource>(path))
    , cursor_(*source_)
    , progress_(std::move(progress))
    , isBinary_(cursor_.isAt("roff-bin"))
  {
  }

  void scan(const std::function<void(RoffKey&)>& take)
  {
    word();
    for (;;)
    {
      if (const std::string start = word(); start != "tag")
      {
        refuse("has " + quote(start) + " where a tag should start. The file is damaged.");
      }
      subject_ = word();
      if (subject_ == "eof")
      {
        return;
      }
      for (std::string type = word(); type != "endtag"; type = word())
      {
        RoffKey key = readKey(type);
        take(key);
      }
    }
  }

private:
  Place here() const
  {
    return [source = source_, offset = cursor_.offset(), isBinary = isBinary_, subject = subject_]
    {
      return (isBinary ? text(source->path(), ", byte ", grouped(offset), ": ")
                       : source->place(offset)) +
        subject;
    };
  }

  [[noreturn]] void refuse(const std::string& cause) const { throw Error(here()() + ' ' + cause); }
  [[noreturn]] void refuseEnd() const { refuse("is where the file ends. Is it cut short?"); }

  /// A word, or a text; comments stand between two #.
  std::string word(bool isText = false)
  {
    for (;;)
    {
      if (!isBinary_)
      {
        cursor_.skipBlanks();
      }
      if (cursor_.atEnd())
      {
        refuseEnd();
      }
      if (cursor_.peek() != '#' || isText)
      {
        break;
      }
      cursor_.skip(1);
      cursor_.skipWhile([](char letter) { return letter != '#'; });
      cursor_.skip(isBinary_ ? 2 : 1);
    }
    if (!isBinary_)
    {
      return asUtf8(cursor_.peek() == '"' ? cursor_.takeQuoted().value_or("")
                                          : std::string(cursor_.takeWord()));
    }
    std::string letters = asUtf8(cursor_.takeWhile([](char letter) { return letter != 0; }));
    cursor_.skip(1);
    return letters;
  }

  template <typename Stored>
  Stored decode(const char* bytes) const
  {
    std::array<char, sizeof(Stored)> own{};
    std::memcpy(own.data(), bytes, own.size());
    if (isSwapped_)
    {
      std::reverse(own.begin(), own.end());
    }
    Stored value{};
    std::memcpy(&value, own.data(), own.size());
    return value;
  }

  template <typename Stored>
  void readStored(RoffKey& key, std::size_t count)
  {
    if (count * sizeof(Stored) > cursor_.bytesLeft())
    {
      refuse(text("has ", grouped(count), " values, more than the file holds. Is it cut short?"));
    }
    if (count > 1)
    {
      requireMemory(count * sizeof(float), source_->path() + ": " + subject_);
    }
    key.values.resize(count);
    for (std::size_t done = 0; done < count;)
    {
      const std::size_t items = std::min<std::size_t>(count - done, 1 << 18);
      const char* bytes = cursor_.ahead(items * sizeof(Stored)).data();
      key.first = done == 0 ? decode<Stored>(bytes) : key.first;
      for (std::size_t item = 0; item < items; ++item)
      {
        key.values[done++] = static_cast<float>(decode<Stored>(bytes + item * sizeof(Stored)));
      }
      cursor_.skip(items * sizeof(Stored));
      progress_.report(
        static_cast<double>(cursor_.offset()) / static_cast<double>(source_->size()));
    }
  }

  void readValues(RoffKey& key, std::size_t count)
  {
    if (!isBinary_ && count == 1)
    {
      const std::string letters = word();
      const std::optional<double> value = parseNumber(letters);
      if (!value)
      {
        refuse("has " + quote(letters) + " where a number should be.");
      }
      key.values = { static_cast<float>(*value) };
      // As the binary twin would have it.
      key.first = key.type == "float" ? key.values[0] : *value;
    }
    else if (!isBinary_)
    {
      Numbers<float> read =
        readNumbers<float>(cursor_, std::min<std::uint64_t>(count, cursor_.bytesLeft()), true,
          source_->path() + ": " + subject_, progress_);
      if (read.count != count || read.values.size() != count)
      {
        throw Error(text(key.place(), " has ", grouped(read.count), " of the ", grouped(count),
          " values that it claims. Is the file cut short?"));
      }
      key.values = std::move(read.values);
    }
    else if (key.type == "float" || key.type == "double")
    {
      key.type == "float" ? readStored<float>(key, count) : readStored<double>(key, count);
    }
    else
    {
      key.type == "int" ? readStored<std::int32_t>(key, count)
                        : readStored<std::uint8_t>(key, count);
    }
  }

  RoffKey readKey(const std::string& start)
  {
    RoffKey key{ subject_, {}, start == "array" ? word() : start, {}, {}, 0, here() };
    if (key.type != "char" && key.type != "bool" && key.type != "byte" && key.type != "int" &&
      key.type != "float" && key.type != "double")
    {
      refuse("has the unknown type " + quote(key.type) + ". The file is damaged.");
    }
    key.name = word();
    RoffKey count{ {}, {}, "int", {}, {}, 1, key.place };
    if (start == "array")
    {
      readValues(count, 1);
    }
    if (!(count.first >= 0 && count.first <= INT32_MAX))
    {
      refuse(text("cannot have the ", count.first, " values that it claims. The file is damaged."));
    }
    if (key.type != "char")
    {
      readValues(key, static_cast<std::size_t>(count.first));
    }
    for (int item = 0; key.type == "char" && item < count.first; ++item)
    {
      key.words.push_back(word(true));
    }
    isSwapped_ = key.name == "byteswaptest" ? key.first != 1 : isSwapped_;
    return key;
  }

  std::shared_ptr<TextSource> source_;
  TextCursor cursor_;
  Progress progress_;
  bool isBinary_;
  bool isSwapped_ = false;
  std::string subject_ = "the start";
};

} // namespace

void forEachRoffKey(
  const std::string& path, const std::function<void(RoffKey&)>& take, const Progress& progress)
{
  RoffScanner(path, progress).scan(take);
}

} // namespace outcrop::reservoir::deck

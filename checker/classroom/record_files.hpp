#pragma once

#include <filesystem>

#include "checker/classroom/record.hpp"

namespace ordo::checker {

/// The records that `ordo grade` leaves beside a gradebook: a JSON file for each student, and one
/// for the class. The latter is written last, so the records are whole if it is there. Each
/// function throws InputError, and is linear in its files.
class RecordFiles {
 public:
  explicit RecordFiles(const std::filesystem::path& gradebook_folder)
      : folder_(gradebook_folder / "review-data") {}

  /// Removes the records of an earlier run.
  void start_anew() const;
  /// May be called from several threads, for different students.
  void write(Index student, const StudentRecord& record) const;
  void write(const ClassRecord& record) const;

  /// When the records were completed.
  std::filesystem::file_time_type written() const;
  ClassRecord read_class() const;
  StudentRecord read_student(Index student, const ClassRecord& of_class) const;
  /// The bytes of one of the illustrations in that student's record.
  std::string read_picture(Index student, const Illustration& picture) const;

 private:
  std::filesystem::path class_file() const { return folder_ / "class.json"; }
  std::filesystem::path student_file(Index student) const;
  std::filesystem::path picture_file(Index student, const Illustration& picture) const;

  std::filesystem::path folder_;
};

}  // namespace ordo::checker

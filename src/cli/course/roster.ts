import { readRoster, type Student } from "../../lab/course/roster.js";
import { load } from "../io.js";

export const loadRoster = (path: string, encoding?: string): Promise<Student[]> =>
  load(path, (bytes, onNotice) => readRoster(bytes, { encoding, onNotice }));

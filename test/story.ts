const words = (list) => list.split(', ').map((pair) => pair.split(' = '));

const WHO = words(
  'doctor = 医生, farmer = 农民, teacher = 老师, driver = 司机, lawyer = 律师, nurse = 护士, student = 学生, soldier = 士兵, painter = 画家, singer = 歌手, engineer = 工程师, fisherman = 渔夫, monk = 和尚',
);
const DID = words(
  'bought = 买了, sold = 卖了, found = 找到了, repaired = 修好了, lost = 丢了, washed = 洗了, borrowed = 借了',
);
const WHAT = words(
  'bicycle = 自行车, umbrella = 雨伞, piano = 钢琴, camera = 相机, mirror = 镜子, blanket = 毯子, ladder = 梯子, basket = 篮子, computer = 电脑, helmet = 头盔, violin = 小提琴',
);
const WHERE = words(
  'market = 市场, airport = 机场, hospital = 医院, library = 图书馆, park = 公园, factory = 工厂, village = 村子, museum = 博物馆, hotel = 酒店, school = 学校, temple = 寺庙, harbor = 港口, farm = 农场, church = 教堂, station = 车站, forest = 森林, kitchen = 厨房',
);

/** Any number of different sentence pairs. */
export function story(count) {
  const parts = Array.from({ length: count }, (_, at) =>
    [WHO, DID, WHAT, WHERE].map((list) => list[at % list.length]),
  );
  return {
    en: parts.map(
      ([who, did, what, where], at) =>
        `In ${1400 + at} the ${who[0]} ${did[0]} the ${what[0]} at the ${where[0]}.`,
    ),
    zh: parts.map(
      ([who, did, what, where], at) => `${1400 + at}年，${who[1]}在${where[1]}${did[1]}${what[1]}。`,
    ),
  };
}

// What a published model of texts is quantized on, when no examples are given. A language model wrote them.
import type { Port } from '../calls/signature.js';
import { isOptionalText } from '../calls/text/types.js';
import type { Row } from '../calls/types.js';

/** A question, and a passage that answers it. */
const pairs = [
  [
    'Where does the night train stop?',
    'The night train from Vienna stops in Salzburg and Munich before it reaches Paris.',
  ],
  ['Who founded the bakery?', 'Maria Alvarez founded the bakery in 1987, and her son Diego runs it today.'],
  ['Why was my card declined?', 'Your card was declined because the billing address did not match our records.'],
  ['How long should the dough rest?', 'Cover the dough with a damp cloth and let it rest for forty minutes.'],
  ['What did the critics think of the film?', 'Critics called the film a dull, overlong mess that wastes a fine cast.'],
  ['Is the hotel worth the price?', 'We loved every minute: the staff were kind, and the view was wonderful!'],
  [
    'What do plants need for photosynthesis?',
    'Plants use sunlight, water and carbon dioxide to make sugar and oxygen.',
  ],
  ['Which team won on Sunday?', 'Arsenal beat Liverpool 2-1 on Sunday, thanks to a late header.'],
  ['When is the rent due?', 'The tenant shall pay the rent on the first working day of each month.'],
  ['how do i reset my password', 'Open Settings, choose Security, and follow the link that we send by email.'],
  ['What caused the outage?', 'An expired certificate on the load balancer took the site down for three hours.'],
  [
    'How much did sales grow?',
    'Siemens said that its sales grew by 6.5% in the third quarter, led by orders from India.',
  ],
  ['What are the side effects?', 'Some patients report headaches and mild nausea during the first week.'],
  ['Will it rain tomorrow?', 'Heavy showers will spread across Scotland by noon, with gales along the coast.'],
  ['Where is my parcel??', "It's been two weeks, nobody answers the phone, and I want my money back."],
  ['Who painted the ceiling?', 'Michelangelo painted the ceiling of the Sistine Chapel in Rome.'],
  ['What does the function return?', 'The function returns null if the key is missing, and never throws.'],
  ['Does the battery last?', 'Great little phone. The battery easily lasts two days, and it charges fast.'],
  ['What did the council decide?', 'After a long debate, the Toronto city council voted to close the bridge to cars.'],
  ['How do whales breathe?', 'Whales are mammals, so they come to the surface and breathe through a blowhole.'],
  ['Can we move the meeting?', "Sorry, I'm stuck at the airport. Could we talk on Thursday at 3 pm instead?"],
  ['What was wrong with the meal?', 'The soup was cold, the waiter was rude, and we will not be coming back.'],
  ['Who leads the mission?', 'Dr. Amina Okafor of the United Nations will lead the relief mission in Sudan.'],
  ['What is a prime number?', 'A prime number is a whole number above one that only one and itself divide.'],
  [
    'Where did she hide the letter?',
    'She waited until the house was quiet, and slid the letter under a loose floorboard.',
  ],
  ['cheap flights to Tokyo', 'Fares to Tokyo are lowest in February, when few tourists visit Japan.'],
  ['Why did the bank raise rates?', 'The central bank raised interest rates again in order to slow inflation.'],
  ['How is the new album?', 'Warm, clever and full of surprises, it is the best record that the band has made.'],
  ['When should tomatoes be planted?', 'Plant tomatoes after the last frost, in a spot that gets plenty of sun.'],
  ['What does the job require?', 'Applicants need five years of experience in accounting and a valid driving licence.'],
  [
    'How do I change a flat tyre?',
    'Loosen the nuts, raise the car with the jack, and then swap the wheel for the spare.',
  ],
  [
    'What ended in 1989?',
    'The division of Berlin ended in 1989, when crowds crossed the wall and began to tear it down.',
  ],
  ['Is the app any good?', 'meh... it crashes all the time and the last update deleted my notes'],
  ['What time does the library open?', 'The library opens at nine on weekdays, and stays closed on public holidays.'],
] as const;

/** Rows for a model with these inputs: one text, a question and its context, or a text that may have a pair. */
export function sampleTexts(inputs: readonly Port[]): Row[] {
  const [first, second] = inputs.map(({ key }) => key) as [string, string?];
  const passages = pairs.map(([, passage]) => passage);
  if (!second) return [...pairs.flat(), passages.join(' ')].map((text) => ({ [first]: text }));
  return pairs.flatMap(([question, passage], at) => {
    const other = passages.at(at - 1);
    const asking = (text: string | undefined): Row => ({ [first]: question, [second]: text });
    return isOptionalText(second)
      ? [asking(passage), asking(other), { [first]: passage }]
      : [asking(passage), asking(`${other} ${passage}`)];
  });
}

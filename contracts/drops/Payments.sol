// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {FixedPointMathLib as Math} from "solady/src/utils/FixedPointMathLib.sol";
import {SafeTransferLib} from "solady/src/utils/SafeTransferLib.sol";
import {ICardDrops} from "../interfaces/ICardDrops.sol";
import {DropTerms, Payment} from "./DropTypes.sol";

/// @title Moves a claim's price from its sender to the payout address
library Payments {
    using SafeTransferLib for address;

    function collect(DropTerms storage terms, uint256 quantity, Payment calldata agreed) internal {
        address currency = terms.currency;
        uint256 due = terms.price * quantity;
        uint256 valueDue = currency == address(0) ? due : 0;
        require(agreed.currency == currency && agreed.amount == due, ICardDrops.WrongPayment(currency, due));
        require(msg.value == valueDue, ICardDrops.WrongValue(msg.value, valueDue));

        if (due == 0) return;
        if (currency == address(0)) _payInCoin(terms.payout, due);
        else _payInToken(currency, terms.payout, due);
    }

    function _payInCoin(address payout, uint256 due) private {
        require(payout.trySafeTransferETH(due, gasleft()), ICardDrops.PayoutRefused(payout));
    }

    /// @dev Goes by both balances, because a token may take a fee from either side.
    function _payInToken(address token, address payout, uint256 due) private {
        uint256 senderHad = token.balanceOf(msg.sender);
        uint256 payoutHad = token.balanceOf(payout);
        require(token.trySafeTransferFrom(msg.sender, payout, due), ICardDrops.TokenTransferFailed(token));
        if (payout == msg.sender) return;

        uint256 paid = Math.zeroFloorSub(senderHad, token.balanceOf(msg.sender));
        uint256 received = Math.zeroFloorSub(token.balanceOf(payout), payoutHad);
        require(paid <= due && received >= due, ICardDrops.InexactTransfer(due, paid, received));
    }
}
